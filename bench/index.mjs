// npm run bench [-- --rounds N] [-- --only REGEX]. docs/speed.md gives the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { buildPeers, HOW_TO_INSTALL } from './peers.mjs';
import { clusterLine, memoryLine, speedRows } from './rows.mjs';

const options = { rounds: { type: 'string', default: '5' }, only: { type: 'string', default: '' } };
const { values } = parseArgs({ options });
const [rounds, only] = [Number(values.rounds), new RegExp(values.only)];
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error(`--rounds must be a whole number of at least 1, not "${values.rounds}".`);
  process.exit(2);
}

const sum = (list) => list.reduce((a, b) => a + b, 0);
function median(list) {
  const sorted = list.toSorted((a, b) => a - b);
  return (sorted[(list.length - 1) >> 1] + sorted[list.length >> 1]) / 2;
}

console.error('Building the peers…');
const chosen = speedRows(buildPeers()).filter(({ name }) => only.test(name));
const rows = chosen.filter(({ base }) => base);

// Each round takes every measurement once, so that a slow spell of the machine meets both sides.
const runs = new Map(rows.flatMap(({ base, ours }) => [base, ours].map((side) => [side, []])));
for (let round = 1; round <= rounds; round++) {
  console.error(`Round ${round} of ${rounds}…`);
  for (const [measure, results] of runs) results.push(await measure(round));
}

function describe(results) {
  const millions = median(results.map(({ rate }) => rate / 1e6));
  const [errors, trials] = ['errors', 'trials'].map((key) => sum(results.map((each) => each[key])));
  return [millions.toPrecision(3), `${errors}/${trials}`];
}

const table = rows.map(({ name, target, ours, base }) => {
  const ratios = runs.get(ours).map(({ rate }, round) => rate / runs.get(base)[round].rate);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  const verdict = target
    ? `${Number(target.toPrecision(3))} ${middle >= target ? 'met' : 'MISSED'}`
    : '';
  const spread = `${least.toPrecision(3)}–${most.toPrecision(3)}`;
  return [
    name,
    middle.toPrecision(3),
    spread,
    verdict,
    ...describe(runs.get(ours)),
    ...describe(runs.get(base)),
  ];
});
table.unshift([
  'ours / base',
  'ratio',
  'spread',
  'target',
  'ours, M/s',
  'errors',
  'base, M/s',
  'errors',
]);

console.log(
  `${cpus()[0]?.model.trim()}, Node ${process.versions.node}, median of ${rounds} rounds\n`,
);
const widths = table[0].map((_, i) => Math.max(...table.map((cells) => cells[i].length)));
for (const cells of table) {
  console.log(
    cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join('  '),
  );
}
console.log('\nRates count codewords, and errors frames. For Viterbi both count bits.');
if (only.test('memory')) console.log(await memoryLine());
if (only.test('Redis')) console.log(await clusterLine(rounds));

const missing = chosen.filter(({ base }) => !base).map(({ name }) => name);
if (missing.length > 0) console.log(`\nNot measured: ${missing.join('; ')}.\n${HOW_TO_INSTALL}`);
