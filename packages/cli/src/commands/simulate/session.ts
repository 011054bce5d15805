import { Console } from 'node:console';
import { refuseOverwrite } from '@stc/core/node';
import type { PlotOptions } from '@stc/plot';
import { formatResults, type Results, type Runner, type SimulatedCurve } from '@stc/sim';
import { resultsPaths, type CampaignOptions } from '@stc/sim/node';
import { interruptSignal } from '../../support/interrupt.js';
import { note } from '../../support/output.js';
import { VERSION } from '../../support/version.js';
import { claimPlot, writePlot } from './plot.js';
import { progressDisplay, type ProgressDisplay } from './progress.js';
import {
  askedRate,
  checkBaseline,
  printReport,
  printWarnings,
  type ReportFlags,
} from './report.js';
import type { RunFlags } from './run-options.js';

type Simulated = Results<SimulatedCurve>;

/** Sends what a user's module prints to standard error. */
export function keepStdoutClean(): void {
  globalThis.console = new Console(process.stderr);
}

/** This command line, without the server's address, which may hold a password. */
export function recordedCommand(): string[] {
  const words = ['stc', ...process.argv.slice(2)];
  return words.map((word, i) =>
    words[i - 1] === '--redis' ? 'URL' : word.replace(/^--redis=.*/s, '--redis=URL'),
  );
}

/** Checks the outputs, runs a campaign under a progress display and Ctrl-C, and shows its results. */
export async function runAndReport(
  flags: RunFlags & ReportFlags,
  inputs: string[],
  campaign: (options: CampaignOptions) => Promise<Simulated>,
): Promise<Simulated> {
  const { threads, out, force, plot } = flags;
  const saved = out === undefined ? [] : resultsPaths(out);
  for (const path of saved) refuseOverwrite(path, inputs);
  const figure =
    plot === undefined ? undefined : claimPlot(plot, { force, inputs: [...inputs, ...saved] });

  const progress = progressDisplay();
  const runner = await connect(flags, progress);
  const signal = interruptSignal();
  const origin = { command: recordedCommand(), versions: { '@stc/cli': VERSION } };
  let results: Simulated;
  try {
    results = await campaign({
      threads,
      runner,
      out,
      force,
      signal,
      ...origin,
      onStart(curves) {
        checkBaseline(curves, flags);
        progress.start(curves);
      },
      onProgress: progress.show,
    });
  } catch (error) {
    progress.clear();
    keepFinishedWork(progress.curves(), flags);
    throw error;
  } finally {
    await runner?.close?.();
  }
  progress.clear();

  if (flags.json) process.stdout.write(formatResults(results));
  else printReport(results.curves, flags);
  printWarnings(results.curves);
  if (signal.aborted) {
    note(
      out
        ? `Interrupted. The same command resumes from ${out}.`
        : 'Interrupted. With --out, a run can be resumed.',
    );
  }
  if (figure) {
    const { curves } = results;
    const { rate: gainAt, measure } = askedRate(curves, flags) ?? {};
    const throughput = gainAt === undefined && curves.some(({ setup }) => setup.harq);
    const options: PlotOptions = { gainAt, measure, throughput, baseline: flags.baseline };
    await writePlot(figure, curves, options);
  }
  return results;
}

async function connect(flags: RunFlags, progress: ProgressDisplay): Promise<Runner | undefined> {
  if (flags.redis === undefined) return undefined;
  if (flags.threads) note('Workers choose their own threads, so --threads has no effect here.');
  const { redisRunner } = await import('@stc/cluster');
  return redisRunner(flags.redis, {
    waitSeconds: flags.redisWait,
    onNotice(text) {
      progress.clear();
      note(text);
    },
  });
}

/** After a fault, even a full disk, the counts so far still reach the screen. */
function keepFinishedWork(curves: SimulatedCurve[], { json, out }: RunFlags): void {
  if (!curves.some(({ points }) => points.some(({ frames }) => frames > 0))) return;
  printReport(curves, undefined, json ? note : undefined);
  if (out !== undefined)
    note(`Once the fault below is mended, the same command resumes from ${out}.`);
}
