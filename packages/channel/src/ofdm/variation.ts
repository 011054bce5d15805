import { jakesCorrelation } from '../fading/jakes.js';
import type { Variation } from '../model.js';
import { turn } from '../turn.js';
import { DIRECT_SHIFT } from './direct-path.js';
import type { Grid } from './grid.js';
import type { OfdmSettings } from './settings.js';

/**
 * A frame along time is one line. Across subcarriers, each row of codewords is a line, and all rows
 * are the same line unless the taps move. The correlations in time and in frequency multiply,
 * and a line of sight adds its own.
 */
export function ofdmVariation(
  { taps, size, doppler, allocation }: OfdmSettings,
  grid: Grid,
  codewordLength: number,
): Variation {
  const inTime = jakesCorrelation(doppler);
  const scattered = taps.filter((tap) => !tap.isLineOfSight);
  const direct = taps[0].isLineOfSight ? taps[0].amplitude * taps[0].amplitude : 0;
  const known = new Map<number, [number, number]>();

  function inFrequency(offset: number): [number, number] {
    const sum: [number, number] = [0, 0];
    for (const { delay, amplitude } of scattered) {
      turn((-offset / size) * delay).forEach((x, i) => (sum[i] += amplitude * amplitude * x));
    }
    known.set(offset, sum);
    return sum;
  }

  return {
    place(use) {
      const { symbol, carrier } = grid.place(use);
      if (allocation === 'time') return { line: 0, position: symbol };
      return { line: doppler > 0 ? Math.floor(symbol / codewordLength) : 0, position: carrier };
    },
    correlation(a, b) {
      const [from, to] = [grid.place(a), grid.place(b)];
      const offset = from.carrier - to.carrier;
      const [re, im] = known.get(offset) ?? inFrequency(offset);
      const kept = inTime(from.symbol - to.symbol);
      const [cos, sin] = turn(DIRECT_SHIFT * doppler * (from.symbol - to.symbol));
      return [kept * re + direct * cos, kept * im + direct * sin];
    },
  };
}
