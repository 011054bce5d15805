import { describeChannel } from '@stc/catalog';
import { simulate, type Runner } from '@stc/sim';
import type { Measure } from './run.js';

/** The simulator, called as `stc simulate` calls it. Without a runner it counts in this thread. */
export function measureOn(runner?: Runner): Measure {
  return async ({ recipe: { channel, rx, ...recipe }, step, resume }, onProgress) => {
    try {
      return await simulate({
        ...{ ...recipe, ...step, resume, runner },
        channel: describeChannel(channel, { rx }),
        onProgress: ({ curve }) => onProgress(curve),
      });
    } catch (error) {
      if ((error as Error).message.startsWith('The curve to resume')) return undefined;
      throw error;
    }
  };
}
