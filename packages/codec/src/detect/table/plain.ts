import type { DetectorSetup, OpenDetector, Reception, TableSignalSet } from '@stc/core';
import { fadedTable } from './faded.js';

/**
 * The plain twin: fades every codeword once for each channel, and measures the way to each. Between
 * equals, the lowest member wins.
 */
export function plainTableDetector(
  setup: DetectorSetup<TableSignalSet>,
): Required<Pick<OpenDetector, 'receive' | 'detect' | 'list'>> {
  const { signals, rx } = setup;
  const { uses } = signals;
  const size = 1 << signals.memberFields[0];
  const { faded, receive, fadeLabel } = fadedTable(setup);
  const own = new Int32Array(1);
  let frame: Reception;

  function distanceTo(point: number, samples: Float64Array, step: number): number {
    let sum = 0;
    let x = point * uses * 2 * rx;
    let y = step * uses * 2 * rx;
    for (let use = 0; use < uses; use++) {
      let re = 0;
      let im = 0;
      for (let r = 0; r < rx; r++, x += 2, y += 2) {
        re += (samples[y] - faded[x]) * (samples[y] - faded[x]);
        im += (samples[y + 1] - faded[x + 1]) * (samples[y + 1] - faded[x + 1]);
      }
      sum += re + im;
    }
    return sum;
  }

  return {
    receive: (reception) => receive((frame = reception)),
    list(step, label, add) {
      fadeLabel(step, label);
      for (own[0] = 0; own[0] < size; own[0]++)
        add(own, distanceTo(label * size + own[0], frame.samples, step));
    },
    detect(step, label, member) {
      fadeLabel(step, label);
      let least = Infinity;
      member[0] = 0;
      for (let each = 0; each < size; each++) {
        const distance = distanceTo(label * size + each, frame.samples, step);
        if (!(distance < least)) continue;
        least = distance;
        member[0] = each;
      }
      return least;
    },
  };
}
