import type { SimulatedPoint } from '@stc/sim';
import { loadParts, readResults, repeatCampaign } from '@stc/sim/node';
import { note } from '../../support/output.js';
import type { RunFlags } from '../simulate/run-options.js';
import { keepStdoutClean, runAndReport } from '../simulate/session.js';

const counts = ({ frames, frameErrors, bitErrors }: SimulatedPoint): string =>
  `${frameErrors} frame errors and ${bitErrors} bit errors in ${frames} frames`;

export async function rerun(file: string, flags: RunFlags & { module?: string[] }): Promise<void> {
  keepStdoutClean();
  const { module: paths = [] } = flags;
  const { curves, versions = {} } = readResults(file);
  const modules = await loadParts(paths);
  const again = await runAndReport(flags, [file, ...paths], (options) =>
    repeatCampaign(curves, { ...options, modules }),
  );
  if (process.exitCode) return;
  const differences = curves.flatMap(({ scheme, points }, i) =>
    points.flatMap((point) => {
      const repeat = again.curves[i].points.find(({ snrDb }) => snrDb === point.snrDb)!;
      if (counts(repeat) === counts(point)) return [];
      return `${scheme} at ${point.snrDb} dB has ${counts(point)} in the file, and now gives ${counts(repeat)}.`;
    }),
  );
  if (differences.length === 0) return note(`Every count equals that in ${file}.`);
  const causes = Object.entries(versions)
    .filter(([name]) => name !== '@stc/cli' && name !== 'node')
    .filter(([name, version]) => version !== again.versions?.[name])
    .map(([name, version]) => `${name} ${version}`);
  if (causes.length > 0) {
    differences.push(`The file was made with other versions: ${causes.join(', ')}.`);
  }
  for (const { scheme, setup, points } of curves) {
    const samplerOf = points.find(({ importance }) => importance?.samplerOf)?.importance?.samplerOf;
    for (const [part, release] of Object.entries({
      receiver: setup.receiverOf,
      sampler: samplerOf,
    })) {
      if (release)
        differences.push(
          `${scheme} ran with the ${part} of release ${release}, which this one cannot repeat.`,
        );
    }
  }
  throw new Error(`The counts differ.\n${differences.join('\n')}`);
}
