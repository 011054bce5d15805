import { within } from '@stc/core/internal';
import { claimOutput, readBytes, readText } from '@stc/core/node';
import { curvesToCsv, curvesToMat, labelCurves, parseResults, type Curve } from '@stc/results';
import { formatRate } from '../../support/output.js';
import { endingOf, requireEnding } from '../pictures/figure-file.js';

const WRITERS: Record<string, (curves: Curve[]) => string | Uint8Array | Promise<string>> = {
  csv: curvesToCsv,
  mat: curvesToMat,
  tex: pointsToTex,
};

export async function exportResults(
  files: string[],
  { out, force }: { out?: string; force?: boolean },
): Promise<void> {
  if (out !== undefined) requireEnding('--out', out, Object.keys(WRITERS));
  const curves = files.flatMap((path) => {
    const text = readText(path);
    return within(path, () => parseResults(text).curves);
  });
  if (out === undefined) return void process.stdout.write(curvesToCsv(curves));
  const table = Buffer.from(await WRITERS[endingOf(out)](curves));
  const isReplaceable = (): boolean => table.equals(readBytes(out));
  await claimOutput(out, { kind: 'table', force, inputs: files, isReplaceable }).write(table);
}

/** The columns that fit on a page. Without errors, a rate is given as its bound. */
async function pointsToTex(curves: Curve[]): Promise<string> {
  const labels = labelCurves(curves);
  const conventions = [...new Set(curves.map(({ snrAs = 'rx' }) => snrAs))];
  const rows = curves.flatMap(({ points, snrAs = 'rx' }, i) =>
    points
      .filter(({ frames }) => frames > 0)
      .map(({ snrDb, frames, frameErrors, fer, ferLow, ferHigh, ber }, row) => [
        row > 0 ? '' : conventions.length > 1 ? `${labels[i]} (SNR ${snrAs})` : labels[i],
        ...[Number(snrDb.toFixed(3)), frames, frameErrors].map(String),
        ...(frameErrors > 0
          ? [fer, ferLow, ferHigh, ber].map(formatRate)
          : [`< ${formatRate(ferHigh)}`, '', '', '']),
      ]),
  );
  const snr = conventions.length === 1 ? `SNR ${conventions[0]} (dB)` : 'SNR (dB)';
  const { tableToTex } = await import('@stc/plot');
  return tableToTex(['curve', snr, 'frames', 'errors', 'FER', '95% from', 'to', 'BER'], rows);
}
