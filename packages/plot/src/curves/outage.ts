import { buildChannel, buildScheme } from '@stc/catalog';
import { convertSnr, outageProbability } from '@stc/channel';
import { InputError } from '@stc/core';
import type { Curve } from '@stc/sim';
import { quoted, type Series } from './series.js';

/** Outage falls before any code's curve does, so it starts this far ahead of the first point. */
const LEAD_DB = 15;
const STEPS = 120;
/** Outage is drawn as a line without intervals, so it ends where the estimate gets rough. */
const WIDEST_INTERVAL = 1.6;

/**
 * The outage probability, with Gaussian inputs, for each different channel and rate among some
 * simulated curves. Each takes up to a second.
 */
export function outageCurves(curves: readonly Curve[]): Series[] {
  const groups = new Map<string, Curve[]>();
  for (const curve of curves) {
    const key = JSON.stringify([curve.setup?.channel, curve.tx, curve.bpcu]);
    groups.set(key, [...(groups.get(key) ?? []), curve]);
  }
  return [...groups.values()].map((group) => outageOf(group, curves));
}

function outageOf(group: Curve[], all: readonly Curve[]): Series {
  const { scheme, setup, tx, rx, bpcu, channel = '' } = group[0];
  if (!setup?.channel || !('description' in setup.channel) || !tx || !bpcu) {
    throw new InputError(
      `${quoted(scheme)} holds no description of its channel, which outage needs. Write the outage to a file with "stc outage", and plot that.`,
    );
  }
  const snrs = group.flatMap(({ plan, points, snrAs = 'rx' }) =>
    [...(plan?.snrDb ?? []), ...points.map((point) => point.snrDb)].map((snr) =>
      convertSnr(snr, snrAs, 'rx', bpcu),
    ),
  );
  const first = Math.max(-100, snrs.reduce((a, b) => Math.min(a, b), 120) - LEAD_DB);
  const last = Math.min(120, snrs.reduce((a, b) => Math.max(a, b), first) + 5);
  const points = outageProbability({
    channel: buildChannel(setup.channel.description),
    tx,
    bpcu,
    snrDb: Array.from({ length: STEPS + 1 }, (_, i) => first + ((last - first) * i) / STEPS),
    frameLength: setup.frameLength,
    codewordLength:
      setup.scheme && 'description' in setup.scheme
        ? buildScheme(setup.scheme.description).signals.uses
        : 1,
  });
  const differs = (field: 'bpcu' | 'tx'): boolean =>
    all.some((other) => other[field] !== group[0][field]);
  return {
    name: ['outage', differs('bpcu') && `${bpcu} bpcu`, differs('tx') && `${tx} tx`]
      .filter(Boolean)
      .join(', '),
    theory: true,
    snrAs: 'rx',
    bpcu,
    details: { channel, rx: `${rx} rx` },
    points: points
      .filter(({ low, high }) => high < WIDEST_INTERVAL * low)
      .map(({ snrDb, probability }) => ({ snrDb, rate: probability })),
  };
}
