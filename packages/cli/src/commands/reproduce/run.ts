import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@stc/core';
import { claimOutput, type Output } from '@stc/core/node';
import { curvesToSvg } from '@stc/plot';
import { reportToHtml, reportToText, reproduce } from '@stc/reproduce';
import { formatResults, toResults, type Results } from '@stc/results';
import { packageVersions, readResults, threadRunner } from '@stc/sim/node';
import { interruptSignal } from '../../support/interrupt.js';
import { note, print, printJson } from '../../support/output.js';

export interface ReproduceFlags {
  readonly quick?: boolean;
  readonly errors?: number;
  readonly seed: number;
  readonly threads?: number;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function run(parts: string[], flags: ReproduceFlags): Promise<void> {
  const { quick, errors, seed, threads, force } = flags;
  const signal = interruptSignal();
  // A run that is stopped before it starts checks the options, and leaves no folder behind.
  const plan = await reproduce({ parts, quick, errors, seed, signal: AbortSignal.abort() });
  const command = [
    'stc',
    'reproduce',
    ...[...new Set(parts)].sort(),
    ...(quick ? ['--quick'] : []),
  ];
  command.push('--errors', String(plan.errors), '--seed', String(seed));
  const origin = { command, versions: packageVersions() };
  // Each choice of parts has its own folder, so that a short run never replaces a long one.
  const name = ['reproduce', ...new Set(parts), ...(quick ? ['quick'] : [])].join('-');
  const folder = flags.out ?? join('results', name);
  const finished = claimFiles(folder, '', origin, force);

  const runner = threadRunner({ threads });
  let current: string | undefined;
  const report = await reproduce({
    ...{ parts, quick, errors, seed, runner, signal },
    onSection: ({ part }) => note(`Finished ${part}.`),
    onProgress({ curve: { scheme, channel, rx } }) {
      const next = `  Simulating ${scheme}: ${channel}, ${rx} receiving`;
      if (next !== current) note((current = next));
    },
  }).finally(() => runner.close());

  if (flags.json) printJson(report);
  else print(reportToText(report));
  const suffix = report.interrupted ? unusedSuffix(folder) : '';
  const { page, curves } = suffix ? claimFiles(folder, suffix, origin) : finished;
  await curves.write(formatResults(toResults(report.results.curves, origin)));
  await page.write(await reportToHtml(report));
  for (const plot of report.sections.flatMap(({ plots }) => plots)) {
    if (plot.name === undefined) continue;
    const figure = claimOutput(join(folder, `${plot.name}${suffix}.svg`), {
      kind: 'figure',
      force,
    });
    await figure.write(curvesToSvg(plot.curves, plot.options));
  }
  note(`The report is in ${page.path}.`);
}

type Origin = Pick<Results, 'command' | 'versions'>;

const pathsIn = (folder: string, suffix: string): string[] =>
  [`report${suffix}.html`, `curves${suffix}.json`].map((name) => join(folder, name));

function claimFiles(
  folder: string,
  suffix: string,
  origin: Origin,
  force?: boolean,
): { curves: Output; page: Output } {
  const [page, curves] = pathsIn(folder, suffix);
  if (!force && !countsComeAgain(curves, origin)) {
    throw new InputError(
      `${curves} holds the counts of another run. It is left as it is: choose another --out, or replace it with --force.`,
    );
  }
  const options = { kind: 'report', force, makeFolder: true } as const;
  return { curves: claimOutput(curves, options), page: claimOutput(page, options) };
}

/** The command and the versions decide every count. */
function countsComeAgain(path: string, origin: Origin): boolean {
  if (!existsSync(path)) return true;
  const { curves, command, versions } = readResults(path);
  return curves.length === 0 || isDeepStrictEqual({ command, versions }, origin);
}

/** An interrupted run leaves the files of all others alone. */
function unusedSuffix(folder: string): string {
  for (let n = 1; ; n++) {
    const suffix = n === 1 ? '-partial' : `-partial-${n}`;
    if (!pathsIn(folder, suffix).some((path) => existsSync(path))) return suffix;
  }
}
