// Simulates the reference rows of the 2-D and 4-D space-time trellis codes, cheapest first.
//   node validation/4d-qam-ri.mjs [--only REGEX] [--out FILE] [--errors N]
// --only keeps the rows whose "scheme,rx,snr" matches. --out keeps finished rows, so that a later
// run goes on from there. A row is met when, with a seed of its own and at least as many errors,
// the two-sample z of the frame error rates is below 4 in size. --errors stops rows sooner, which
// is a weaker check; the last line counts the rows that ran in full.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { qam4dSchemes } from '@stc/4d-qam-ri';
import { rayleigh } from '@stc/channel';
import { simulate } from '@stc/sim';
import { isProgram, twoSampleZ } from './compare.mjs';

const REFERENCE = new URL('../packages/4d-qam-ri/test/fixtures/reference.csv', import.meta.url);

const linesOf = (file) => readFileSync(file, 'utf8').split('\n').filter(Boolean);

export function referenceRows() {
  return linesOf(REFERENCE)
    .slice(1)
    .map((line, index) => {
      const [scheme, ...numbers] = line.split(',');
      const [rx, snrDb, frames, frameErrors] = numbers.map(Number);
      const key = `${scheme},${rx},${snrDb}`;
      return { key, scheme, rx, snrDb, frames, frameErrors, seed: 4000 + index };
    });
}

export async function runRow(row, errors = row.frameErrors) {
  const { points } = await simulate({
    scheme: qam4dSchemes[row.scheme](),
    channel: rayleigh({ rx: row.rx }),
    snrDb: row.snrDb,
    errors,
    seed: row.seed,
  });
  const { frames, frameErrors } = points[0];
  return { key: row.key, frames, frameErrors, z: twoSampleZ(points[0], row) };
}

if (isProgram(import.meta.url)) {
  const options = {
    only: { type: 'string', default: '' },
    out: { type: 'string' },
    errors: { type: 'string' },
  };
  const { only, out, errors = Infinity } = parseArgs({ options }).values;
  const kept = out && existsSync(out) ? linesOf(out).map((line) => JSON.parse(line)) : [];
  const cost = ({ scheme, frames }) => frames * (/^4d-.*linear/.test(scheme) ? 3 : 1);
  const rows = referenceRows()
    .filter(({ key }) => new RegExp(only).test(key))
    .sort((a, b) => cost(a) - cost(b));
  const zs = [];
  let full = 0;
  console.log('scheme,rx,snr          reference       ours   errors       z');
  for (const row of rows) {
    const wanted = Math.min(Number(errors), row.frameErrors);
    let result = kept.findLast(({ key, frameErrors }) => key === row.key && frameErrors >= wanted);
    if (!result) {
      result = await runRow(row, wanted);
      if (out) appendFileSync(out, `${JSON.stringify(result)}\n`);
    }
    const rates = [row, result].map((r) =>
      (r.frameErrors / r.frames).toExponential(2).padStart(11),
    );
    const counts = `${String(result.frameErrors).padStart(9)}${result.z.toFixed(2).padStart(8)}`;
    console.log(`${row.key.padEnd(21)}${rates.join('')}${counts}`);
    zs.push(result.z);
    if (result.frameErrors >= row.frameErrors) full++;
  }
  const met = zs.filter((z) => Math.abs(z) < 4).length;
  const mean = zs.reduce((sum, z) => sum + z, 0) / zs.length;
  // Reference rows at one SNR share their channels, so up to nine of them err together.
  const isUnbiased = Math.abs(mean) < 4 * Math.sqrt(5 / zs.length);
  console.log(
    `${met} of ${zs.length} rows agree, with a mean z of ${mean.toFixed(2)}. ${full} ran in full.`,
  );
  if (met < zs.length || !isUnbiased) process.exitCode = 1;
}
