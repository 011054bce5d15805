// Simulates 5G's codes on spatial multiplexing in fast fading, beside the counts of Sionna 1.2.1.
//   node validation/sionna-links.mjs [--only REGEX]
// --only keeps the rows whose "link,code,k,schedule,detector" matches. The rows lie on waterfalls,
// and interleavers and schedules differ. So a row is met when our frame error rate is no higher at
// 0.15 dB above its SNR. Ten layered rounds stand against 20 flooding ones, which cost twice as much.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rayleigh } from '@stc/channel';
import { simulate } from '@stc/sim';
import { isProgram } from './compare.mjs';

const REFERENCE = new URL('../test/fixtures/sionna-links.csv', import.meta.url);
const DECODERS = { lmmse: 'mmse', ep: 'ep', kbest: 'k-best:64', ml: 'ml' };
const SLACK_DB = 0.15;

export function referenceRows() {
  const lines = readFileSync(REFERENCE, 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => {
    const fields = line.split(',');
    const [, , , code, , , , schedule, detector] = fields;
    const [tx, rx, qam, , messageBits, codeBits, , , , snrDb, frames, errors] = fields.map(Number);
    const kind = code === 'polar5g' ? { code: 'nr-polar' } : { code: 'nr-ldpc', rounds: 10 };
    return {
      key: [`${tx}x${rx}`, code, messageBits, schedule, detector].join(),
      fer: errors / frames,
      snrDb,
      run: {
        scheme: {
          outer: { ...kind, messageBits, codeBits },
          inner: { inner: `spatial-multiplexing-${tx}`, constellation: `${qam}-QAM` },
          frameLength: codeBits / tx / Math.log2(qam),
        },
        channel: rayleigh({ rx, fading: 'fast' }),
        decoder: DECODERS[detector],
        errors,
      },
    };
  });
}

/** Our frame error rates at the row's SNR, and 0.15 dB above it. */
export async function runRow({ run, snrDb }) {
  const { points } = await simulate({ ...run, snrDb: [snrDb, snrDb + SLACK_DB], maxFrames: 2000 });
  return points.map(({ fer }) => fer);
}

if (isProgram(import.meta.url)) {
  const { only } = parseArgs({ options: { only: { type: 'string', default: '' } } }).values;
  console.log(`${'link,code,k,schedule,detector'.padEnd(34)}  Sionna    ours  +0.15dB`);
  for (const row of referenceRows().filter(({ key }) => new RegExp(only).test(key))) {
    const rates = await runRow(row);
    const isMet = rates[1] <= row.fer;
    const figures = [row.fer, ...rates].map((rate) => rate.toFixed(3).padStart(8)).join('');
    console.log(`${row.key.padEnd(34)}${figures}${isMet ? '' : '  not met'}`);
    if (!isMet) process.exitCode = 1;
  }
}
