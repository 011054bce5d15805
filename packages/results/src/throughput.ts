import { binomialInterval, meanInterval, type Interval } from './statistics/intervals.js';
import type { HarqRates, Transmissions } from './types.js';

/** What HARQ delivers and what it spends. `rate` is the true rate of one transmission. */
export function harqRates({ right, wrong }: Transmissions, rate: number): HarqRates {
  const most = right.length;
  const sum = (term: (transmissions: number, isRight: number) => number): number =>
    right.reduce((total, _, i) => total + right[i] * term(i + 1, 1) + wrong[i] * term(i + 1, 0), 0);
  const [frames, spent] = [sum(() => 1), sum((sent) => sent)];

  const useful = sum((_, isRight) => isRight) / spent;
  const variance = sum((sent, isRight) => (isRight - useful * sent) ** 2) / spent ** 2;
  // As many trials as would have the variance of this ratio. Frames that all fared alike show none.
  const trials = variance > 0 ? (useful * (1 - useful)) / variance : frames / most;
  const share = binomialInterval(useful * trials, trials);

  const repeats = (sent: number): number => (sent - 1) / (most - 1);
  const repeated: Interval =
    most > 1
      ? meanInterval(
          sum(repeats),
          sum((sent) => repeats(sent) ** 2),
          frames,
        )
      : { low: 0, high: 0 };
  return {
    throughput: rate * useful,
    throughputLow: rate * share.low,
    throughputHigh: rate * share.high,
    meanTransmissions: spent / frames,
    meanTransmissionsLow: 1 + (most - 1) * repeated.low,
    meanTransmissionsHigh: 1 + (most - 1) * repeated.high,
  };
}
