// npm run bench [-- --rounds N] [-- --only PATTERN]. docs/measurements.md gives the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { HOW_TO_ADD_SIONNA, HOW_TO_INSTALL } from './peers.mjs';
import { CODED_LINKS, OTHERS, SIMULATIONS } from './rows.mjs';
import { errorRateOf, markdown, median, millionsOf, ratiosOf } from './tables.mjs';

/** Memory is read once more in a run of this many times the frames, to show any growth. */
const LONGER = 2;
const MOST_MEGABYTES = 300;

const titleOf = ({ name, against }) => `${name} / ${against}`.replaceAll('`', '');

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const options = {
    rounds: { type: 'string', default: '4' },
    only: { type: 'string', default: '' },
  };
  try {
    const { values } = parseArgs({ options });
    const [rounds, only] = [Number(values.rounds), new RegExp(values.only.replaceAll('`', ''))];
    if (Number.isInteger(rounds) && rounds >= 1) return { rounds, only };
    refuse(`--rounds must be a whole number of at least 1, not "${values.rounds}".`);
  } catch (error) {
    refuse(`${error.message}\nThe options are --rounds N and --only PATTERN.`);
  }
}

/** Each round takes every side once, so that a slow spell of the machine meets all of them. */
async function measure(rows, rounds) {
  const runs = new Map(rows.flatMap(({ base, ours }) => [base, ours].map((side) => [side, []])));
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}…`);
    for (const row of rows.filter((each) => round <= (each.rounds ?? rounds))) {
      const run = async (side) => (runs.get(side)[round - 1] ??= await side(round, 1, rounds));
      const theirs = await run(row.base);
      if (!theirs || (await run(row.ours)).answer === theirs.answer) continue;
      throw new Error(`The two sides disagree: ${titleOf(row)}.`);
    }
  }
  return rows.map((row) => ({ ...row, runs: runs.get(row.ours), baseRuns: runs.get(row.base) }));
}

function shortfalls(row) {
  const ratio = median(ratiosOf(row));
  const megabytes = Math.max(...row.runs.map((run) => run.megabytes), row.longRun?.megabytes ?? 0);
  return [
    ...((row.isTime ? ratio > row.goal : ratio < row.goal) ? [`its goal is ${row.goal}`] : []),
    ...(megabytes > MOST_MEGABYTES ? [`it takes more than ${MOST_MEGABYTES} MB`] : []),
  ].map((reason) => `- ${titleOf(row)}: ${reason}.`);
}

const { rounds, only } = readOptions();
const all = [...SIMULATIONS, ...CODED_LINKS, ...OTHERS];
const chosen = all.filter((row) => only.test(titleOf(row)));
if (chosen.length === 0)
  refuse(`No row matches ${only}. They are:\n${all.map(titleOf).join('\n')}`);

const results = await measure(chosen, rounds);
const rows = results.filter(({ baseRuns }) => baseRuns[0]);
const simulations = rows.filter(({ base }) => base === SIMULATIONS[0].base);
const links = rows.filter(({ against }) => against === 'Sionna');
const whole = [...simulations, ...links];
const others = rows.filter((row) => !whole.includes(row));
if (whole.length > 0) console.error('Longer runs, for memory…');
for (const row of whole) row.longRun = await row.ours(1, LONGER);

const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}`;
console.log(`${machine}, median of ${rounds} rounds.\n`);
if (simulations.length > 0) {
  const { baseRuns } = simulations[0];
  console.log(markdown(simulations, ['Against', 'Their error rate']));
  console.log(
    `\nIT++ ran ${millionsOf(baseRuns)} million codewords a second, with an error rate of ${errorRateOf(baseRuns)}.\n`,
  );
}
if (links.length > 0) console.log(`${markdown(links, ['Against'])}\n`);
if (CODED_LINKS.length === 0) console.log(`${HOW_TO_ADD_SIONNA}\n`);
if (others.length > 0) console.log(markdown(others, ['MB, longer run']));

const short = rows.flatMap(shortfalls);
if (short.length > 0) console.log(`\nShort of their goals:\n${short.join('\n')}`);
const missing = results.filter((row) => !rows.includes(row)).map(titleOf);
if (missing.length > 0) console.log(`\nNot measured: ${missing.join('; ')}.\n${HOW_TO_INSTALL}`);
