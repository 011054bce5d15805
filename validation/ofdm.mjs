// Runs the reference rows of the Golden and Silver schemes over OFDM with independent subcarriers:
// a frame along time must meet the slow rows, and a frame across subcarriers the fast ones.
//   node validation/ofdm.mjs
import { isProgram } from './compare.mjs';
import { referenceRows, runRow } from './gst-tcm.mjs';

const ALLOCATIONS = { slow: 'ofdm:allocation=time', fast: 'ofdm:allocation=frequency' };

export const ofdmRows = referenceRows.map((row, index) => ({
  ...row,
  channel: ALLOCATIONS[row.channel],
  seed: 3000 + index,
}));

if (isProgram(import.meta.url)) {
  const zs = [];
  console.log(`${'scheme, channel, dB'.padEnd(50)}  reference       ours       z`);
  for (const row of ofdmRows) {
    const { fer, z } = await runRow(row);
    const setUp = `${row.scheme}, ${row.channel}, ${row.snrDb}`.padEnd(50);
    const rates = [row.frameErrors / row.frames, fer].map((r) => r.toExponential(2).padStart(11));
    console.log(`${setUp}${rates.join('')}${z.toFixed(2).padStart(8)}`);
    zs.push(z);
  }
  const met = zs.filter((z) => Math.abs(z) < 4).length;
  const mean = zs.reduce((sum, z) => sum + z) / zs.length;
  console.log(`${met} of ${zs.length} rows are met. Their mean z is ${mean.toFixed(2)}.`);
  // Reference rows at one SNR share their channels, so up to six of them err together.
  if (met < zs.length || Math.abs(mean) > 4 * Math.sqrt(3.5 / zs.length)) process.exitCode = 1;
}
