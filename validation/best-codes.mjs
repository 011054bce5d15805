// Measures the gains of the searched codes at FER 1e-3 in slow fading, with two receive antennas.
//   node validation/best-codes.mjs [--errors N] [--cache FILE] [NAME...]
//   node validation/best-codes.mjs --search [NAME...]
// The first form takes about ten CPU minutes. --cache keeps finished points between runs.
// The second runs the command that found each code, and checks that it finds that code again.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { buildScheme, describeScheme } from '@stc/catalog';
import { isProgram } from './compare.mjs';
import { cpuSeconds, frameSender, screenedPoint } from './screened.mjs';

const FER = 1e-3;
const STEP_DB = 0.5;
const TIMED_FRAMES = 10_000;

/**
 * The lower SNR of each scheme's first two points, on the papers' axis, and its first seed. Each
 * point takes the next seed. No search used any of them.
 */
const PLAN = {
  'golden-6bpcu': [23.5, 9000],
  'golden-7bpcu': [24.65, 9010],
  'golden-10bpcu': [28.8, 9020],
  'silver-6bpcu': [23.75, 9030],
  'gst-best-6bpcu-16s': [19.5, 9100],
  'gst-best-6bpcu-64s': [19.1, 9110],
  'gst-best-6bpcu-256s': [18.9, 9120],
  'gst-best-7bpcu-16s': [20.95, 9130],
  'gst-best-7bpcu-64s': [20.4, 9140],
  'gst-best-10bpcu-64s': [25.5, 9150],
  'sst-best-6bpcu-64s': [19.45, 9160],
};

/** The uncoded reference of each code, and the papers' code with its SNR for the same FER. */
export const CODES = {
  'gst-best-6bpcu-16s': ['golden-6bpcu', 'gst-6bpcu-16s', 20.9],
  'gst-best-6bpcu-64s': ['golden-6bpcu', 'gst-6bpcu-64s', 20.9],
  'gst-best-6bpcu-256s': ['golden-6bpcu', 'gst-6bpcu-64s', 20.9],
  'gst-best-7bpcu-16s': ['golden-7bpcu', 'gst-7bpcu-16s', 22.4],
  'gst-best-7bpcu-64s': ['golden-7bpcu', 'gst-7bpcu-16s', 22.4],
  'gst-best-10bpcu-64s': ['golden-10bpcu', 'gst-10bpcu-64s', 27.2],
  'sst-best-6bpcu-64s': ['silver-6bpcu', 'sst-6bpcu-16s', 21.4],
};

/** The SNR for `FER` on the line in log rate through two points, and its standard error. */
export function crossing(above, below) {
  const fall = Math.log(above.fer / below.fer);
  const share = Math.log(above.fer / FER) / fall;
  const width = below.snrDb - above.snrDb;
  const spread = Math.hypot((1 - share) * above.relativeError, share * below.relativeError);
  return { snrDb: above.snrDb + share * width, error: (spread * width) / fall };
}

function bracket(name, measure) {
  const [snrDb, seed] = PLAN[name];
  const points = [measure(name, snrDb, seed), measure(name, snrDb + STEP_DB, seed + 1)];
  const next = ({ snrDb }, step) => measure(name, snrDb + step, seed + points.length);
  while (points[0].fer < FER) points.unshift(next(points[0], -STEP_DB));
  while (points.at(-1).fer > FER) points.push(next(points.at(-1), STEP_DB));
  const first = points.findIndex(({ fer }) => fer <= FER);
  return crossing(points[first - 1], points[first]);
}

/** Measures a point, unless this run or the cache has it for the very same scheme. */
function pointMeasurer(errors, cache) {
  const lines = cache && existsSync(cache) ? readFileSync(cache, 'utf8').trim().split('\n') : [];
  const known = new Map(lines.map((line) => JSON.parse(line)));
  return (name, snrDb, seed) => {
    const key = JSON.stringify([describeScheme(name), snrDb, seed, errors]);
    if (known.has(key)) return known.get(key);
    const point = screenedPoint(buildScheme(name), { snrDb, seed, errors });
    if (point.searchLimitHits > 0) throw new Error(`${name} was not decoded exactly.`);
    console.error(name, JSON.stringify(point));
    if (cache) appendFileSync(cache, `${JSON.stringify([key, point])}\n`);
    known.set(key, point);
    return point;
  };
}

/** CPU microseconds to decode a frame, over unscreened frames: the time to send them is taken off. */
function decodingTime(name, snrDb) {
  const { codec, send } = frameSender(buildScheme(name), snrDb, 9200);
  const time = (work, frames) => {
    const start = cpuSeconds();
    for (let frame = 0; frame < frames; frame++) work(frame);
    return (1e6 * (cpuSeconds() - start)) / frames;
  };
  const sendAndDecode = (frame) => codec.decodePacked(send(frame));
  time(sendAndDecode, TIMED_FRAMES / 4);
  return time(sendAndDecode, TIMED_FRAMES) - time(send, TIMED_FRAMES);
}

function reportGain(name, measure) {
  const [reference, papers, papersSnrDb] = CODES[name];
  const [coded, uncoded] = [bracket(name, measure), bracket(reference, measure)];
  const margin = 1.96 * Math.hypot(coded.error, uncoded.error);
  const [ours, theirs] = [decodingTime(name, coded.snrDb), decodingTime(papers, papersSnrDb)];
  console.log(
    `${name}: ${coded.snrDb.toFixed(2)} dB against ${uncoded.snrDb.toFixed(2)},`,
    `gain ${(uncoded.snrDb - coded.snrDb).toFixed(2)} ± ${margin.toFixed(2)} dB (95%);`,
    `${buildScheme(name).trellis.inputs} branches per state;`,
    `${ours.toFixed(0)} µs a frame, ${(ours / theirs).toFixed(1)} times ${papers}`,
  );
}

/** The arguments of the `stc search` command that the manual gives for a code. */
export function commandOf(name) {
  const manual = readFileSync(new URL('../docs/search.md', import.meta.url), 'utf8');
  return new RegExp(`^stc (search .*) --out ${name}\\.yaml$`, 'm').exec(manual)[1].split(' ');
}

/** Whether that command gives the catalogue's code. */
export function isFoundAgain(name) {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  try {
    const cli = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));
    const out = join(folder, `${name}.json`);
    execFileSync(process.execPath, [cli, ...commandOf(name), '--out', out], { stdio: 'pipe' });
    return isDeepStrictEqual(JSON.parse(readFileSync(out, 'utf8')), describeScheme(name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (isProgram(import.meta.url)) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { errors: { type: 'string' }, cache: { type: 'string' }, search: { type: 'boolean' } },
  });
  const measure = pointMeasurer(Number(values.errors ?? 2000), values.cache);
  for (const name of positionals.length > 0 ? positionals : Object.keys(CODES)) {
    if (!values.search) reportGain(name, measure);
    else if (isFoundAgain(name)) console.log(`${name}: found again`);
    else throw new Error(`The command of ${name} found another code.`);
  }
}
