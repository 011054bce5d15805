import { convertSnr, outageProbability, type OutageOptions } from '@stc/channel';
import { assembleChannel, type Description } from '@stc/channel/internal';
import { InputError } from '@stc/core';
import type { Curve } from '@stc/results';
import { canonical, channelParameters } from '@stc/results/internal';
import { quoted, type Series, type SeriesPoint } from './series.js';

/** Outage falls before any code's curve does, so it starts this far ahead of the first point. */
const LEAD_DB = 15;
const STEPS = 120;
/** Outage is drawn as a line without intervals, so it ends where the estimate gets rough. */
const WIDEST_INTERVAL = 1.6;
const WALL_DECADES = 20;
/** Fields that say what the receiver knows. Outage is for one that knows the channel. */
const KNOWLEDGE = /^(pilot|comb|estimat)/;

/** Rates that lie this close differ by the rounding of a payload, and share a line. */
const SAME_RATE = 0.01;

export interface OutageCurveOptions {
  /** Gives the normal approximation for each curve's frame length, in place of outage. */
  readonly finiteLength?: boolean;
}

/** The limit of some curves. */
export interface Limit extends Series {
  /** The indices of those curves. */
  readonly limitOf: readonly number[];
}

/** What the outage of a curve depends on. Links with the same `key` and rate have the same outage. */
interface Link {
  readonly key: string;
  readonly options: Omit<OutageOptions, 'snrDb'>;
  readonly about: Pick<Series, 'details' | 'settings' | 'frameLength'>;
  /** The share of a frame's channel uses that prefixes leave. */
  readonly efficiency: number;
  readonly snrs: readonly number[];
}

type Sweep = (from: number, to: number) => ReturnType<typeof outageProbability>;

/**
 * The outage probability, with Gaussian inputs, for each different channel and rate among some
 * simulated curves. Each takes up to a second.
 * @example
 * curvesToSvg([...curves, ...outageCurves(curves)]);
 */
export function outageCurves(
  curves: readonly Curve[],
  { finiteLength = false }: OutageCurveOptions = {},
): Limit[] {
  const links = curves.map((curve) => linkOf(curve, finiteLength));
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_RATE * b;
  // Of rates that are near each other, the roundest stands for all.
  const rates = links
    .map((link) => link.options.bpcu)
    .sort((a, b) => `${a}`.length - `${b}`.length);
  const groups = new Map<string, { bpcu: number; limitOf: number[] }>();
  links.forEach(({ key, options }, i) => {
    const bpcu = rates.find((rate) => isNear(options.bpcu, rate))!;
    const { limitOf = [] } = groups.get(key + bpcu) ?? {};
    groups.set(key + bpcu, { bpcu, limitOf: [...limitOf, i] });
  });
  return [...groups.values()].map(({ bpcu, limitOf }, _, all): Limit => {
    const { options, about, efficiency } = links[limitOf[0]];
    const name = [
      finiteLength ? 'normal approximation' : 'outage',
      ...(all.some((other) => other.bpcu !== bpcu) ? [`${+bpcu.toPrecision(4)} bpcu`] : []),
      ...(links.some((other) => other.options.tx !== options.tx) ? [`${options.tx} tx`] : []),
    ].join(', ');
    const snrs = limitOf.flatMap((i) => links[i].snrs);
    const first = Math.max(-100, snrs.reduce((a, b) => Math.min(a, b), 120) - LEAD_DB);
    const last = Math.min(120, snrs.reduce((a, b) => Math.max(a, b), first) + 5);
    const sweep: Sweep = (from, to) =>
      outageProbability({
        ...options,
        bpcu,
        snrDb: Array.from({ length: STEPS + 1 }, (_, i) => from + ((to - from) * i) / STEPS),
      });
    const points = trace(sweep, first, last);
    const rate = bpcu * efficiency;
    return { name, theory: true, snrAs: 'rx', bpcu, rate, ...about, limitOf, points };
  });
}

function linkOf(curve: Curve, finiteLength: boolean): Link {
  const { scheme, setup, tx, rx, bpcu, rate, plan, points, snrAs = 'rx' } = curve;
  if (!setup?.channel || !('description' in setup.channel) || !tx || !bpcu) {
    throw new InputError(
      `${quoted(scheme)} holds no description of its channel, which outage needs. Write the outage to a file with "stc outage", and plot that.`,
    );
  }
  const description = Object.fromEntries(
    Object.entries(setup.channel.description).filter(([field]) => !KNOWLEDGE.test(field)),
  );
  const channel = assembleChannel(description as Description);
  const shape = { tx, frameLength: setup.frameLength, codewordLength: codewordLengthOf(curve) };
  const { frameLength } = shape;
  const { coherence = 1, overhead = 0 } = channel.open({ ...shape, energy: 1 });
  const varies = coherence < frameLength;
  const hasLength = varies || finiteLength;
  const fading = { ...curve, setup: { ...setup, channel: { description } } };
  const details = {
    channel: curve.channel ?? channel.name,
    ...channelParameters(fading),
    rx: `${rx} rx`,
  };
  return {
    key: canonical([description, tx, hasLength && frameLength, varies && shape.codewordLength]),
    options: { channel, bpcu, finiteLength, ...shape },
    about: {
      details,
      settings: { rx: channel.rx, ...(hasLength && { 'frame-length': frameLength }) },
      ...(hasLength && { frameLength }),
    },
    efficiency: frameLength / (frameLength + overhead),
    snrs: [...(plan?.snrDb ?? []), ...points.map(({ snrDb }) => snrDb)].map((snrDb) =>
      convertSnr(snrDb, snrAs, 'rx', bpcu, rate),
    ),
  };
}

/** A file that does not state it gives it away: the few codewords of a tail aside, they fill the frame. */
function codewordLengthOf({
  codewordLength,
  frameLength = 1,
  frameCodewords = frameLength,
}: Curve): number {
  let length = Math.max(1, Math.floor(frameLength / frameCodewords));
  while (frameLength % length !== 0) length--;
  return codewordLength ?? length;
}

function trace(sweep: Sweep, first: number, last: number): SeriesPoint[] {
  const points = sweep(first, last);
  const edge = points.findIndex(({ probability }) => probability < 1);
  if (edge > 0 && points[edge].probability === 0) {
    // Without fading, outage drops from 1 to 0 at one SNR. A logarithmic axis shows that as a wall.
    const finer = sweep(points[edge - 1].snrDb, points[edge].snrDb);
    const { snrDb } = finer.find(({ probability }) => probability < 0.5) ?? points[edge];
    return Array.from({ length: WALL_DECADES + 1 }, (_, i) => ({ snrDb, rate: 10 ** -i }));
  }
  return points
    .filter(({ low, high }) => high < WIDEST_INTERVAL * low)
    .map(({ snrDb, probability }) => ({ snrDb, rate: probability }));
}
