import { InputError } from '@stc/core';
import { requireFinite, requireInteger, warn } from '@stc/core/internal';
import type { Plan, Target } from '@stc/results';
import type { ExperimentOptions } from '../options.js';
import { MOST_POINTS } from '../snr/parse-snr-list.js';

/** Probes and pilot frames are numbered above this. */
const MOST_FRAMES = 1e15;

const TARGETS = [
  { option: 'targetFer', measure: 'fer', below: 1 },
  { option: 'targetCer', measure: 'cer', below: 1 },
  { option: 'targetBer', measure: 'ber', below: 0.5 },
] as const;

const LEAST_TARGET = 1e-30;
const PRECISION_DB = { usual: 0.1, least: 0.001, most: 10 };

export function makePlan(options: ExperimentOptions): Plan {
  const target = makeTarget(options);
  // Errors after the last transmission are too rare to end a point, and throughput needs none.
  const isForThroughput = options.harq !== undefined && options.errors === undefined && !target;
  const { errors = 100, maxFrames = isForThroughput ? 10_000 : 10_000_000, shard } = options;
  if (options.snrDb === undefined && !target) {
    throw new InputError('Give the SNRs in `snrDb`, or an error rate to find in `targetFer`.');
  }
  const snrDb = typeof options.snrDb === 'number' ? [options.snrDb] : (options.snrDb ?? []);
  requireFinite('snrDb', snrDb);
  requireInteger('The number of SNRs', snrDb.length, target ? 0 : 1, MOST_POINTS);
  if (errors !== Infinity) requireInteger('The number of errors', errors, 1);
  if (snrDb.length === 0 && options.errors !== undefined) {
    warn('A search for a target stops by `precision`, so `errors` has no effect.');
  }
  requireInteger('The most frames', maxFrames, 1, MOST_FRAMES);
  const plan = { snrDb: [...new Set(snrDb)].sort((a, b) => a - b), maxFrames };
  if (!shard) return { ...plan, ...(errors < Infinity && { errors }), ...(target && { target }) };
  if (target) {
    throw new InputError('A search for a target chooses its frames as it goes. Leave out `shard`.');
  }
  if (options.maxFrames === undefined) {
    throw new InputError('`shard` needs `maxFrames`: the frames that all shards run together.');
  }
  requireInteger('The number of shards', shard.count, 1, maxFrames);
  requireInteger('The shard', shard.index, 1, shard.count);
  return { ...plan, shard: { index: shard.index, count: shard.count } };
}

function makeTarget(options: ExperimentOptions): Target | undefined {
  const [given, other] = TARGETS.filter(({ option }) => options[option] !== undefined);
  if (other) throw new InputError(`Give \`${given.option}\` or \`${other.option}\`, not both.`);
  if (!given) {
    if (options.precision === undefined) return undefined;
    throw new InputError('`precision` belongs to a target, such as `targetFer`.');
  }
  const { option, measure, below } = given;
  const { [option]: rate, precision = PRECISION_DB.usual } = options;
  if (!(typeof rate === 'number' && rate >= LEAST_TARGET && rate < below)) {
    throw new InputError(
      `\`${option}\` must be at least ${LEAST_TARGET} and below ${below}, not ${rate}.`,
    );
  }
  const { least, most } = PRECISION_DB;
  if (!(typeof precision === 'number' && precision >= least && precision <= most)) {
    throw new InputError(`\`precision\` must be from ${least} to ${most} dB, not ${precision}.`);
  }
  return { measure, rate, precisionDb: precision };
}
