// Sets what the families bicm and polar choose beside other inner codes, constellations and
// detectors, as the distance in dB from outage in slow fading, at a frame error rate of 1e-2.
//   node validation/baselines.mjs [--uses 128] [--draws 32] bicm-2x2-4bpcu polar-4x4-4bpcu …
// A channel is a direction times a norm. The script finds the SNR at which one frame starts to
// decode for each of a few directions, the likely culprits more often, and averages over the norm in
// closed form. All candidates meet the same directions. With 32 of them, a figure is good to about
// 0.3 dB.
import { parseArgs } from 'node:util';
import { buildTransceiver } from '@stc/catalog';
import { isInputError, packBits, randomStream } from '@stc/core';

const FER = 1e-2;
const DIRECTIONS = 1000;
const linear = (db) => 10 ** (db / 10);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Where `holds` becomes true. */
function bisect(holds, low, high, within) {
  while (high - low > within) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** The chance that the energy of `paths` Rayleigh gains lies below x. */
function fadesBelow(paths, x) {
  let [term, series] = [Math.exp(-x), 0];
  for (let i = 1; i <= paths; term *= x / i++) series += term;
  return Math.max(1 - series, 1e-300);
}

/** log₂ det(I + snr H H† / tx), by elimination on the real form of the matrix. */
function capacityOf(gains, tx, rx) {
  const rows = Array.from({ length: 2 * rx }, (_, i) =>
    gains
      .slice(2 * tx * (i >> 1), 2 * tx * ((i >> 1) + 1))
      .map((value, k, row) => (i & 1 ? row[k ^ 1] * (k & 1 ? 1 : -1) : value)),
  );
  const gram = rows.map((a) => rows.map((b) => sum(a.map((value, k) => value * b[k])) / tx));
  return (snr) => {
    const matrix = gram.map((row, i) => row.map((value, j) => snr * value + Number(i === j)));
    matrix.forEach((pivot, i) => {
      for (const row of matrix.slice(i + 1)) {
        for (let j = row.length - 1; j >= i; j--) row[j] -= (row[i] / pivot[i]) * pivot[j];
      }
    });
    return sum(matrix.map((row, i) => Math.log2(row[i]))) / 2;
  };
}

/** The SNR at which weighted directions, each with the SNR that it `needs`, lose FER of the frames. */
const levelOf = (directions, paths) =>
  bisect(
    (db) =>
      sum(directions.map(({ needs, weight }) => weight * fadesBelow(paths, linear(needs - db)))) <
      FER,
    -30,
    70,
    0.01,
  );

function drawDirections({ tx, rx, bpcu }, count) {
  const random = randomStream(9);
  const all = Array.from({ length: DIRECTIONS }, () => {
    const white = Float64Array.from({ length: 2 * tx * rx }, () => random.normal());
    const gains = white.map((value) => value / Math.hypot(...white));
    const capacity = capacityOf(gains, tx, rx);
    const needs = bisect((db) => capacity(linear(db)) > bpcu, -20, 70, 0.05);
    return { gains, needs, weight: 1 / DIRECTIONS };
  }).sort((a, b) => a.needs - b.needs);
  const outage = levelOf(all, tx * rx);
  const shares = all.map(({ needs }) => fadesBelow(tx * rx, linear(needs - outage)) ** 0.7);
  const step = sum(shares) / count;
  const drawn = [];
  let reached = 0;
  all.forEach((direction, i) => {
    const weight = (direction.weight * step) / shares[i];
    for (reached += shares[i]; reached > (drawn.length + 0.5) * step;)
      drawn.push({ ...direction, weight });
  });
  return drawn;
}

function distanceOf(system, rx, directions) {
  const { tx, frameLength, energy } = system;
  const open = system.open({ frameLength, rx });
  const samples = new Float64Array(2 * rx * frameLength);
  function decodes(gains, seed, db) {
    const random = randomStream(seed);
    const sent = packBits(
      Array.from({ length: open.payloadBits }, () => Number(random.uniform() < 0.5)),
    );
    const [x, n0] = [open.encodePacked(sent), energy / linear(db)];
    random.fillNormal(samples, Math.sqrt(n0 / 2));
    for (let at = 0; at < rx * frameLength; at++) {
      for (
        let t = 0, h = 2 * tx * (at % rx), k = 2 * tx * Math.floor(at / rx);
        t < tx;
        t++, h += 2, k += 2
      ) {
        samples[2 * at] += gains[h] * x[k] - gains[h + 1] * x[k + 1];
        samples[2 * at + 1] += gains[h] * x[k + 1] + gains[h + 1] * x[k];
      }
    }
    const { payload } = open.decodePacked({ rx, samples, gains, coherence: frameLength, n0 });
    return payload.every((byte, i) => byte === sent[i]);
  }
  const measured = directions.map(({ gains, needs, weight }, seed) => {
    const gap = bisect((more) => decodes(gains, seed, needs + more), 0, 16, 0.3);
    return { needs: needs + gap, weight };
  });
  return levelOf(measured, tx * rx) - levelOf(directions, tx * rx);
}

/** Each inner code of about the right width, on its two smallest constellations, and other detectors. */
function rivalsOf({ description }, { tx, rx, bpcu }) {
  const {
    outer: { code },
    frameLength,
    inner,
    detector,
  } = description;
  const most = Math.min(tx, rx);
  const widths = [most - 1, most, most + 1].filter((streams) => streams >= 1 && streams <= tx);
  const inners = [
    ...(tx > 1 ? [['alamouti', 1, 2]] : []),
    ...(most === 2 ? [['golden', 2, 4]] : []),
    ...widths.map((streams) => [`spatial-multiplexing-${streams}`, streams, streams]),
  ];
  const common = { outer: { code, bpcu }, tx, frameLength };
  return [
    ...inners.flatMap(([name, streams, symbols]) =>
      [2, 4, 6, 8]
        .filter((bits) => bpcu < 0.9 * streams * bits)
        .slice(0, 2)
        .map((bits) => ({
          ...common,
          inner: { inner: name, constellation: `${1 << bits}-QAM` },
          detector:
            symbols <= 2 || symbols * bits <= 12
              ? 'ml'
              : bpcu < 0.6 * streams * bits
                ? 'ep'
                : 'k-best:16',
        })),
    ),
    ...(detector === 'ml' ? [] : ['ep', 'k-best:16'].filter((other) => other !== detector)).map(
      (other) => ({ ...common, inner, detector: other }),
    ),
  ];
}

const labelOf = ({ inner: { inner, constellation }, detector }) =>
  `${inner}, ${[...new Set([constellation].flat())].join('/')}, ${detector}`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { uses: { type: 'string', default: '128' }, draws: { type: 'string', default: '32' } },
});
for (const name of positionals) {
  const [tx, rx, bpcu] = name.match(/[\d.]+/g).map(Number);
  const directions = drawDirections({ tx, rx, bpcu }, Number(values.draws));
  const chosen = buildTransceiver(name, { frameLength: Number(values.uses) });
  const others = rivalsOf(chosen, { tx, rx, bpcu })
    .filter((rival) => labelOf(rival) !== labelOf(chosen.description))
    .flatMap((rival) => {
      try {
        return [
          { label: labelOf(rival), distance: distanceOf(buildTransceiver(rival), rx, directions) },
        ];
      } catch (error) {
        if (isInputError(error)) return [];
        throw error;
      }
    });
  const [best] = others.sort((a, b) => a.distance - b.distance);
  const own = `${distanceOf(chosen, rx, directions).toFixed(1)} dB (${labelOf(chosen.description)})`;
  const rival = best
    ? `; best of ${others.length} others: ${best.distance.toFixed(1)} dB (${best.label})`
    : '';
  console.log(`${name}: ${own}${rival}`);
}
