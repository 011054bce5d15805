import { InputError } from '@stc/core';
import { requireChoice, requireFinite, requireInteger } from '@stc/core/internal';
import type { EncoderFamily } from './encoder-family.js';
import type { TrellisSearchOptions } from './types.js';

/** The options with their defaults filled in. */
export interface Plan extends Required<
  Pick<
    TrellisSearchOptions,
    'criterion' | 'channel' | 'method' | 'seed' | 'candidates' | 'finalists' | 'frames'
  >
> {
  readonly budgetMs: number;
}

/** The largest spaces that are searched exhaustively unasked: each takes seconds. */
const SMALL_SPACE = { papers: 2 ** 24, spectrum: 2 ** 18 };
const MOST_EXHAUSTIVE = 2 ** 40;
const LOCAL_CANDIDATES = 50_000;
const MOST_FINALISTS = 64;

export function planSearch(options: TrellisSearchOptions, { size }: EncoderFamily): Plan {
  const { criterion = 'spectrum', channel = 'slow', seconds = Infinity } = options;
  const { seed = 1, finalists = 4, frames = 20_000 } = options;
  requireChoice('`criterion`', criterion, ['spectrum', 'papers']);
  requireChoice('`channel`', channel, ['slow', 'fast']);
  requireInteger('The seed', seed, 0);
  requireInteger('The number of finalists', finalists, 1, MOST_FINALISTS);
  requireInteger('The number of frames', frames, 0);
  if (options.snrDb !== undefined) requireFinite('The SNR', [options.snrDb]);
  if (!(seconds > 0)) throw new InputError(`The time budget must be above 0, not ${seconds}.`);

  const { method = size <= SMALL_SPACE[criterion] ? 'exhaustive' : 'local' } = options;
  requireChoice('`method`', method, ['exhaustive', 'local']);
  if (method === 'exhaustive' && size > MOST_EXHAUSTIVE) {
    throw new InputError(
      `There are 2^${Math.log2(size)} such encoders, and an exhaustive search takes 2^${Math.log2(MOST_EXHAUSTIVE)} at most. Search locally.`,
    );
  }
  const most = method === 'exhaustive' ? size : Number.MAX_SAFE_INTEGER;
  const { candidates = method === 'local' && seconds === Infinity ? LOCAL_CANDIDATES : most } =
    options;
  requireInteger('The number of candidates', candidates, 1);
  const limits = { candidates: Math.min(candidates, most), budgetMs: 1000 * seconds };
  return { criterion, channel, method, seed, finalists, frames, ...limits };
}
