import type { Figures } from '@stc/link';
import type { DecodeFileReport } from '@stc/link/node';
import type { Panel } from '@stc/plot';
import { counted } from './options.js';

/** Each figure's words, its unit, the factor that gives that unit, and the decimals to show. */
const FIGURES: [keyof Figures, string, string, number, number][] = [
  ['snrDb', 'SNR', 'dB', 1, 1],
  ['evm', 'EVM', '%', 100, 1],
  ['carrierOffset', 'carrier offset', 'cycles a sample', 1, 5],
  ['clockOffsetPpm', 'clock offset', 'ppm', 1, 1],
  ['dcOffsetDb', 'DC offset', 'dB', 1, 0],
];

/** At either end, in the figure of the response. More lines could not be told apart. */
const MOST_ANTENNAS = 4;

/** What the receiver saw, as a sentence. */
export function describeSignal(report: DecodeFileReport): string {
  const { bursts, channels, clipped, sampleRate } = report;
  const parts = FIGURES.flatMap(([key, words, unit, factor, decimals]) => {
    const value = report[key];
    if (value === null) return [];
    const hertz =
      key === 'carrierOffset' && sampleRate ? ` (${Math.round(value * sampleRate)} Hz)` : '';
    const figure = (factor * value).toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
    return `${words} ${figure}${unit === '%' ? '' : ' '}${unit}${hertz}`;
  });
  if (clipped) parts.push(`${(100 * clipped).toFixed(1)}% of the samples clipped`);
  return `Found ${counted(bursts, 'burst')} on ${counted(channels, 'antenna')}: ${parts.join(', ')}.`;
}

/** The channel's response, and each figure over time. */
export function signalPanels({ response, history, sampleRate }: DecodeFileReport): Panel[] {
  const [time, scale] = sampleRate ? ['Time (s)', 1 / sampleRate] : ['Sample (thousands)', 1e-3];
  const panels = FIGURES.map(([key, words, ...units]): Panel => {
    // Its many zeros would not fit beside an axis.
    const [unit, factor, decimals] =
      key === 'carrierOffset' ? ['cycles/1000 samples', 1e3, 2] : units;
    const points = history.flatMap((burst) =>
      burst[key] === null ? [] : [[burst.start * scale, factor * burst[key]] as const],
    );
    const title = `${words[0].toUpperCase()}${words.slice(1)} (${unit})`;
    return {
      x: time,
      y: title,
      leastSpan: 10 ** (1 - decimals),
      lines: [{ label: words, points }],
    };
  }).filter(({ lines }, i) => i === 0 || lines[0].points.length > 0);
  if (!response) return panels;
  const lines = response.gainsDb.slice(0, MOST_ANTENNAS).flatMap((row, r) =>
    row.slice(0, MOST_ANTENNAS).map((gains, t) => ({
      label: `tx ${t + 1} → rx ${r + 1}`,
      points: gains.map((gain, i) => [response.frequencies[i], Math.max(gain, -40)] as const),
    })),
  );
  return [{ x: 'Frequency (cycles a sample)', y: 'Response, first burst (dB)', lines }, ...panels];
}
