import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { defineExperiment } from './experiment/define.js';
import { resume } from './experiment/resume.js';
import { EXPERIMENT_OPTIONS, RUN_OPTIONS } from './options.js';
import type { SimulateOptions } from './options.js';
import type { SimulatedCurve } from './results.js';
import { measureCurve } from './run/measure-curve.js';

/**
 * Measures error rates at each SNR, from the lowest up. After a point without errors it skips the
 * higher ones. Given a target, it chooses the SNRs itself. The counts depend on the set-up and the
 * seed, and never on where the batches ran.
 * @example
 * const { points } = await simulate({ scheme, snrDb: [12, 16, 20] });
 * const { crossing } = await simulate({ scheme, targetFer: 1e-3 });
 */
export async function simulate(options: SimulateOptions): Promise<SimulatedCurve> {
  warnOfUnknownOptions('simulate', options, [...EXPERIMENT_OPTIONS, ...RUN_OPTIONS, 'resume']);
  const fresh = defineExperiment(options);
  const experiment = options.resume ? resume(fresh, options.resume) : fresh;
  if (typeof experiment === 'string')
    throw new InputError(`The curve to resume has ${experiment}.`);
  return measureCurve(experiment, options);
}
