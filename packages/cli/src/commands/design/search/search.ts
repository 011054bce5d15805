import { searchTrellis, type TrellisSearch, type TrellisSearchOptions } from '@stc/design';
import { threadRunner } from '@stc/sim/node';
import { interruptSignal } from '../../../support/interrupt.js';
import { note, printJson } from '../../../support/output.js';
import { keepStdoutClean } from '../../simulate/session.js';
import { claimCodeFiles, writeCodes } from './code-files.js';
import { printReport, progressLine } from './report.js';
import { startingPoint, type ShapeFlags } from './starting-point.js';

type Passed = 'modulus' | 'criterion' | 'channel' | 'rx' | 'method' | 'candidates' | 'seed';

export interface SearchFlags extends ShapeFlags, Pick<TrellisSearchOptions, Passed | 'frames'> {
  readonly time?: number;
  readonly finalists?: number;
  readonly snr?: number;
  readonly threads?: number;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

type Found = Omit<TrellisSearch, 'stop'>;

const SAVE_MS = 2000;

export async function search(argument: string, flags: SearchFlags): Promise<void> {
  keepStdoutClean();
  const {
    modulus,
    criterion,
    channel,
    rx,
    method,
    candidates,
    seed,
    frames,
    finalists = 4,
  } = flags;
  const { parts, chosen } = await startingPoint(argument, flags);
  const outputs = claimCodeFiles(flags.out, finalists, argument, flags.force);
  const paths = outputs.map(({ path }) => path);
  const save = (found: Found): Promise<void> =>
    writeCodes(found.codes, outputs, chosen, repeatCommand(argument, flags, found));

  // The threads start now, so that they are ready when the finalists are.
  const runner =
    frames === 0 || flags.threads === 1 ? undefined : threadRunner({ threads: flags.threads });
  const progress = progressLine();
  let saved = { codes: [] as Found['codes'], at: 0, writing: Promise.resolve() };
  const result = await searchTrellis({
    ...parts,
    ...{ modulus, criterion, channel, rx, method, candidates, seed, frames, finalists },
    seconds: flags.time,
    snrDb: flags.snr,
    runner,
    signal: interruptSignal(),
    onProgress(found) {
      progress.show(found);
      const isNew = found.codes.some((code, i) => code.scheme !== saved.codes[i]?.scheme);
      if (!isNew || Date.now() - saved.at < SAVE_MS) return;
      // A fault here must not end the search. If it lasts, the final save reports it.
      const writing = saved.writing.then(() => save(found)).catch(() => {});
      saved = { codes: found.codes, at: Date.now(), writing };
    },
  }).finally(() => {
    progress.clear();
    return runner?.close();
  });

  await saved.writing;
  const command = repeatCommand(argument, flags, result);
  if (flags.json) printJson(toJson(result, paths, command));
  else printReport(result, paths, command);
  if (result.codes.length === 0) {
    note('No code was found yet, so no file was written. Allow more --time or --candidates.');
    process.exitCode ||= 1;
  }
  if (result.codes.length > 0 && frames !== 0 && !result.simulation) {
    note('The search ended before the finalists were simulated.');
  }
  await save(result);
}

/** A command that finds the same codes on any machine: counts take the place of the clock. */
function repeatCommand(argument: string, flags: SearchFlags, found: Found): string {
  const { states, levels, qam, bpcu, modulus, rx, method, seed, finalists, snr } = flags;
  const values = {
    ...{ states, levels, qam, bpcu, modulus },
    criterion: flags.criterion === 'spectrum' ? undefined : flags.criterion,
    channel: flags.channel === 'slow' ? undefined : flags.channel,
    ...{ rx, method, candidates: found.candidates || undefined, seed, finalists, snr },
    frames: found.simulation?.frames ?? 0,
  };
  const quoted = /^[\w./-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return ['stc search', quoted, ...given.map(([flag, value]) => `--${flag} ${value}`)].join(' ');
}

function toJson(result: TrellisSearch, paths: string[], command: string): object {
  const codes = result.codes.map((code, i) => ({ file: paths[i], ...code, scheme: undefined }));
  return { format: 'stc-search', version: 1, command, ...result, codes };
}
