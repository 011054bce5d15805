// Measures the family graph-TxR-Bbpcu, in about ten CPU minutes, and draws docs/graph-codes.svg:
//
//   node validation/graph-codes.mjs [table] [floors] [rare] [selective] [named]
//
// The rule's constants were chosen on other seeds than SEED, and without the links of FURTHER.
import { writeFileSync } from 'node:fs';
import { buildTransceiver } from '@stc/catalog';
import { distanceOf } from './graph/distance.mjs';
import { figure } from './graph/figure.mjs';
import { count, cpuMilliseconds, sender } from './graph/frames.mjs';

const SEED = 2027;
const words = (text) => text.split(' ');
const LINKS = words(
  '2x1-1 2x1-3 2x2-1 2x2-2 2x2-3 2x2-4 2x2-6 2x2-8 2x2-10 2x2-12 2x4-4 4x2-4 3x3-3 3x3-9 4x4-2 4x4-4 4x4-8 4x4-12 4x4-16',
);
const LARGE = words('8x8-8 8x8-16 8x8-24');
const FURTHER = words(
  '1x1-4.5 1x3-2.5 2x1-5 2x3-7.5 2x8-9 3x1-2 3x2-5 3x4-14 4x1-5 4x4-22 4x8-13 5x3-9 6x6-15 8x1-0.5 8x2-9 8x4-18',
);

const build = (link, frameLength = 128, family = 'graph') =>
  buildTransceiver(`${family}-${link}bpcu`, { frameLength });
const shown = ({ distance, error }) => `${distance.toFixed(2)} ± ${(2 * error).toFixed(2)}`;
const print = (...cells) => console.log(cells.map((cell) => String(cell).padEnd(15)).join(''));
const atOnePercent = (system, frames) => distanceOf(system, { fer: 0.01, frames, seed: SEED });

function table() {
  print('link', '32 or 33 uses', '128 uses', '512 uses', 'ms to decode', 'ms to build');
  const rows = [...LINKS, ...LARGE, ...FURTHER].map((link) => {
    const start = cpuMilliseconds();
    build(link).open({ frameLength: 128 });
    const building = cpuMilliseconds() - start;
    const short = LINKS.includes(link) ? 32 : 33;
    const results = [];
    if (!LARGE.includes(link)) results[0] = atOnePercent(build(link, short), 700);
    results[1] = atOnePercent(build(link), 300);
    if (LINKS.includes(link)) results[2] = atOnePercent(build(link, 512), 130);
    const cells = [0, 1, 2].map((k) => (results[k] ? shown(results[k]) : ''));
    print(link, ...cells, results[1].milliseconds.toFixed(1), building.toFixed(0));
    return { link, distances: results.map(({ distance }) => distance) };
  });
  const meanOf = (k) => rows.slice(0, LINKS.length).reduce((sum, row) => sum + row.distances[k], 0);
  print(`mean of ${LINKS.length}`, ...[0, 1, 2].map((k) => (meanOf(k) / LINKS.length).toFixed(2)));
  const order = (a, b) => a.link.localeCompare(b.link, 'en', { numeric: true });
  const svg = figure(rows.sort(order), ['32 or 33 uses', '128 uses', '512 uses']);
  writeFileSync(new URL('../docs/graph-codes.svg', import.meta.url), svg);
}

/** Every frame is decoded, at the SNR at which `table` expects one error in a hundred. */
function floors() {
  print('link', 'SNR', 'frames', 'errors', 'undetected');
  for (const link of words('2x1-3 2x2-8 2x4-4 4x2-4 3x3-9 4x4-12 8x8-16')) {
    const { outageDb, distance } = atOnePercent(build(link), 300);
    const frames = LARGE.includes(link) ? 2000 : 6000;
    const tally = count(sender(build(link), 'slow', SEED + 1), outageDb + distance, frames);
    print(link, (outageDb + distance).toFixed(2), ...Object.values(tally));
  }
}

function rare() {
  print('link', 'at FER 1e-4');
  for (const link of words(
    '2x1-3 2x2-2 2x2-6 2x2-12 2x4-4 4x2-4 3x3-9 4x4-4 4x4-8 4x4-12 4x4-16 8x8-16',
  )) {
    print(link, shown(distanceOf(build(link), { fer: 1e-4, frames: 1500, seed: SEED })));
  }
}

/** 5G's code with exact detection: the family's choice, and multiplexing at code rates near a half. */
function rivals(link) {
  const family = build(link, 128, 'bicm');
  const { tx, rx, bpcu } = family;
  const sizes = [2, 4, 6, 8].filter((bits) => bpcu / tx / bits > 0.3 && bpcu / tx / bits < 0.8);
  const others = sizes.map((bits) =>
    buildTransceiver({
      outer: { code: 'nr-transport', messageBits: 128 * bpcu, codeBits: 128 * tx * bits },
      inner: { inner: `spatial-multiplexing-${tx}`, constellation: `${2 ** bits}-QAM` },
      frameLength: 128,
      rx,
    }),
  );
  return [family, ...others];
}

/** The highest SNR, in quarters of a decibel, that loses five frames of `frames`. */
function lastFailing(send, frames, from, firstStep) {
  let [snrDb, tally] = [from];
  for (let step = firstStep; step >= 0.25; step /= 2) {
    for (let next; (next = count(send, snrDb + step, frames, 5)).errors === 5; snrDb += step)
      tally = next;
  }
  return { send, snrDb, tally };
}

/** Both codes at an SNR at which the best of 5G's still loses more than a frame in 1,000. */
function selective() {
  print('link', 'channel', 'SNR', '5G', 'graph');
  for (const link of words('2x1-3 2x2-2 2x2-6 2x2-12 4x2-4 3x3-9 4x4-8')) {
    for (const channel of ['fast', 'ofdm:etu']) {
      const [best] = rivals(link)
        .map((rival) => lastFailing(sender(rival, channel, SEED), 60, 0, 4))
        .sort((a, b) => a.snrDb - b.snrDb);
      const { snrDb, tally = best.tally } = lastFailing(best.send, 1500, best.snrDb, 0.5);
      const ours = count(sender(build(link), channel, SEED), snrDb, 3000);
      print(link, channel, snrDb, ...[tally, ours].map((t) => `${t.errors} of ${t.frames}`));
    }
  }
}

function named() {
  print('code', '', 'outage', 'at FER 1e-3');
  for (const name of [...[5, 6, 7, 10].map((bpcu) => `gst-ldpc-${bpcu}bpcu`), 'sst-ldpc-6bpcu']) {
    const result = distanceOf(
      { ...buildTransceiver(name), rx: 2 },
      { fer: 1e-3, frames: 500, seed: SEED },
    );
    print(name.padEnd(30), result.outageDb.toFixed(2), shown(result));
  }
}

const PARTS = { table, floors, rare, selective, named };
const given = process.argv.slice(2);
if (!given.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`Name some of these parts: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
for (const name of given.length > 0 ? given : Object.keys(PARTS)) {
  PARTS[name]();
  console.log();
}
