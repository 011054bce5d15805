import type { Curve, Measure } from '../types.js';

/** What decides whether the gap between two curves is a gain. What a curve leaves out is not judged. */
export type Conditions = Pick<
  Curve,
  'snrAs' | 'bpcu' | 'rate' | 'frameLength' | 'frameBits' | 'codewordLength'
> & { readonly setup?: { readonly harq?: number } };

/** A way in which two curves can be unlike. */
export interface Aspect {
  /** As in "differ in …". */
  readonly words: string;
  /** The name of the setting that sweeps it. */
  readonly setting?: string;
  /** The factor by which its values may differ without moving a curve visibly. */
  readonly tolerance: number;
  /** Undefined where it is unknown, or does not matter. */
  read(curve: Conditions, measure: Measure): number | undefined;
}

const ASPECTS: readonly Aspect[] = [
  {
    words: 'rate (bits per channel use)',
    tolerance: 1.011,
    // The other axes give the energy of a bit, and so charge each curve for its own rate.
    read: ({ snrAs = 'rx', bpcu }) => (snrAs === 'rx' ? bpcu : undefined),
  },
  {
    words: 'the share of the channel uses that pilots and prefixes leave, which only Eb/N0 counts',
    tolerance: 1.1,
    read: ({ snrAs, rate, frameLength, frameBits }) =>
      snrAs !== 'ebn0' && rate && frameLength && frameBits
        ? Math.min(1, (rate * frameLength) / frameBits)
        : undefined,
  },
  {
    words: 'frame length (channel uses)',
    setting: 'frame-length',
    tolerance: 1.05,
    read: ({ frameLength }, measure) => (measure === 'fer' ? frameLength : undefined),
  },
  {
    words: 'codeword length (channel uses)',
    tolerance: 1,
    read: ({ codewordLength }, measure) => (measure === 'cer' ? codewordLength : undefined),
  },
  {
    words: 'the transmissions that a frame may take',
    setting: 'harq',
    tolerance: 1,
    read: ({ setup }) => setup && (setup.harq ?? 1),
  },
];

/** The aspects in which curves on one axis are unlike, with each curve's value. */
export function unlikeIn(
  curves: readonly Conditions[],
  measure: Measure,
): (Aspect & { values: (number | undefined)[] })[] {
  return ASPECTS.flatMap((aspect) => {
    const values = curves.map((curve) => aspect.read(curve, measure));
    const known = values.filter((value) => value !== undefined);
    if (!(Math.max(...known) > aspect.tolerance * Math.min(...known))) return [];
    return { ...aspect, values: values.map((value) => value && Number(value.toPrecision(4))) };
  });
}

/** Says where curves are not like for like, unless they are `swept` along that setting on purpose. */
export function likenessWarnings(
  curves: readonly (Conditions & { readonly scheme?: string })[],
  labels: readonly string[],
  measure: Measure,
  swept?: string,
): string[] {
  const schemes = curves.map(({ scheme }, i) => scheme ?? labels[i]);
  const names = new Set(schemes).size < schemes.length ? labels : schemes;
  return unlikeIn(curves, measure)
    .filter(({ setting }) => !setting || setting !== swept)
    .map(({ words, values }) => {
      const each = values.flatMap((value, i) => (value ? `${names[i]} has ${value}` : []));
      return `The curves differ in ${words}, so they are not like for like: ${[...new Set(each)].join(', ')}.`;
    });
}
