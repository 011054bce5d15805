// Simulates the reference rows of the Golden and Silver schemes: node validation/gst-tcm.mjs
// A row is met when, with a seed of its own and as many errors, the two-sample z of the frame
// error rates is below 4 in size.
import { readFileSync } from 'node:fs';
import { simulate } from '@stc/sim';
import { isProgram, twoSampleZ } from './compare.mjs';

const REFERENCE = new URL('../packages/golden/test/fixtures/reference.csv', import.meta.url);

export const referenceRows = readFileSync(REFERENCE, 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line, index) => {
    const [scheme, channel, ...numbers] = line.split(',');
    const [, snrDb, , frames, frameErrors] = numbers.map(Number);
    return { scheme, channel, snrDb, frames, frameErrors, seed: 2000 + index };
  });

export async function runRow(row, errors = row.frameErrors) {
  const { scheme, channel, snrDb, seed } = row;
  const [point] = (await simulate({ scheme, channel, snrDb, errors, seed })).points;
  return { ...point, z: twoSampleZ(point, row) };
}

if (isProgram(import.meta.url)) {
  const zs = [];
  for (const row of referenceRows) {
    const { fer, z, searchLimitHits } = await runRow(row);
    const rates = [row.frameErrors / row.frames, fer].map((rate) => rate.toExponential(2));
    const setUp = `${row.scheme}, ${row.channel}, ${row.snrDb} dB`.padEnd(36);
    console.log(
      `${setUp} reference ${rates[0]}  ours ${rates[1]}  z ${z.toFixed(2).padStart(5)}  limit hits ${searchLimitHits}`,
    );
    zs.push(z);
  }
  const met = zs.filter((z) => Math.abs(z) < 4).length;
  const mean = zs.reduce((sum, z) => sum + z) / zs.length;
  console.log(`${met} of ${zs.length} rows are met. Their mean z is ${mean.toFixed(2)}.`);
  // Reference rows at one SNR share their channels, so up to six of them err together.
  if (met < zs.length || Math.abs(mean) > 4 * Math.sqrt(3.5 / zs.length)) process.exitCode = 1;
}
