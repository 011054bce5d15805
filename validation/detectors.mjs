// Simulates approximate detectors under 5G's LDPC code, beside the counts of Sionna 1.2.1.
//   node validation/detectors.mjs [--only REGEX] [--errors N]
// --only keeps the rows whose "antennas,detector,schedule" matches. The rows lie on waterfalls,
// where interleavers and schedules matter. One is met when our frame error rate is no higher than
// Sionna's at 0.15 dB above its SNR. Each has a seed of its own.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rayleigh } from '@stc/channel';
import { simulate } from '@stc/sim';
import { isProgram } from './compare.mjs';

const REFERENCE = new URL('../test/fixtures/sionna-detectors.csv', import.meta.url);
const DECODERS = { lmmse: 'mmse', ep: 'ep', kbest: 'k-best:64' };
export const SLACK_DB = 0.15;

export function referenceRows() {
  const lines = readFileSync(REFERENCE, 'utf8').trim().split('\n').slice(1);
  return lines.map((line, index) => {
    const fields = line.split(',');
    const [schedule, detector] = fields.slice(7);
    const [tx, rx, qam, , messageBits, codeBits, rounds, , , snrDb, frames, frameErrors] =
      fields.map(Number);
    // A layered round does about the work of two flooding ones.
    const outer = {
      code: 'nr-ldpc',
      messageBits,
      codeBits,
      rounds: schedule === 'layered' ? rounds : rounds / 2,
    };
    const inner = { inner: `spatial-multiplexing-${tx}`, constellation: `${qam}-qam` };
    const scheme = { outer, inner, frameLength: codeBits / (tx * Math.log2(qam)) };
    const key = [`${tx}x${rx}`, detector, schedule].join();
    return {
      key,
      scheme,
      decoder: DECODERS[detector],
      rx,
      snrDb,
      frames,
      frameErrors,
      seed: 7000 + index,
    };
  });
}

export async function runRow({ scheme, decoder, rx, snrDb, seed }, shiftDb, errors) {
  const channel = rayleigh({ rx, fading: 'fast' });
  return (await simulate({ scheme, decoder, channel, snrDb: snrDb + shiftDb, errors, seed }))
    .points[0];
}

if (isProgram(import.meta.url)) {
  const options = {
    only: { type: 'string', default: '' },
    errors: { type: 'string', default: '200' },
  };
  const { only, errors } = parseArgs({ options }).values;
  console.log('antennas,detector,schedule     dB  Sionna    ours  +0.15 dB');
  for (const row of referenceRows().filter(({ key }) => new RegExp(only).test(key))) {
    const points = [
      row,
      await runRow(row, 0, Number(errors)),
      await runRow(row, SLACK_DB, Number(errors)),
    ];
    const rates = points.map(({ frameErrors, frames }) => frameErrors / frames);
    const isMet = rates[2] <= rates[0];
    const figures = rates.map((rate) => rate.toFixed(3).padStart(8)).join('');
    console.log(
      `${row.key.padEnd(27)}${row.snrDb.toFixed(2).padStart(6)}${figures}${isMet ? '' : '  not met'}`,
    );
    if (!isMet) process.exitCode = 1;
  }
}
