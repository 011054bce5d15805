/* Brings a file of version 1, which releases 0.1 and 0.2 wrote, to today's form. No count changes. */
import { log10 } from '@stc/core/internal';
import { PARTS } from '../difference.js';
import type { Curve, Point, Results, Setup } from '../types.js';

export function migrate(results: Results): Results {
  // Release 0.1 listed no version of @stc/core.
  const release = results.versions?.['@stc/core'] ? '0.2' : '0.1';
  const curves = results.curves.map((curve) => ({
    ...onTrueRate({
      ...curve,
      points: curve.points.map((point) => migratePoint(point, curve, release)),
    }),
    ...(curve.setup && { setup: migrateSetup(curve.setup, curve, release) }),
  }));
  return { ...results, version: 2, curves };
}

type OldPoint = Point & { work?: { frames: number; nodes?: number; rounds?: number } };

/**
 * Effort had fixed fields, a graph code's cut lists counted as searches that ran out, and importance
 * sampling drew other frames from its proposal.
 */
function migratePoint({ work, ...point }: OldPoint, { setup }: Curve, release: string): Point {
  const { maxNodes, importance } = point;
  const cutLists = setup?.decoder === 'message-passing' ? point.searchLimitHits : undefined;
  const all = Object.entries({ nodes: work?.nodes, rounds: work?.rounds, maxNodes, cutLists });
  const counters = all.filter((entry): entry is [string, number] => entry[1] !== undefined);
  return {
    ...point,
    ...(counters.length > 0 && { counters: Object.fromEntries(counters) }),
    ...(cutLists && { searchLimitHits: 0 }),
    ...(importance && {
      importance: {
        ...importance,
        ...(work && { totalWeight: work.frames }),
        samplerOf: release,
        errorsPerEffective: point.frameErrors / importance.effectiveSampleSize || 4,
      },
    }),
  };
}

/** Eb/N0 was counted at the nominal rate. The same noise reads higher at the true one. */
function onTrueRate(curve: Curve): Curve {
  const { snrAs, bpcu, rate, plan, skippedSnrDb, crossing, searchStep } = curve;
  if (snrAs !== 'ebn0' || !bpcu || !rate || rate === bpcu) return curve;
  const shift = 10 * log10(bpcu / rate);
  const move = (snrDb: number): number => Math.round((snrDb + shift) * 1e6) / 1e6;
  const moved = <At extends { snrDb: number }>(at: At): At => ({ ...at, snrDb: move(at.snrDb) });
  return {
    ...curve,
    points: curve.points.map(moved),
    ...(plan && { plan: { ...plan, snrDb: plan.snrDb.map(move) } }),
    ...(skippedSnrDb && { skippedSnrDb: skippedSnrDb.map(move) }),
    ...(searchStep && { searchStep: moved(searchStep) }),
    ...(crossing && {
      crossing: { ...moved(crossing), low: move(crossing.low), high: move(crossing.high) },
    }),
  };
}

function migrateSetup(old: Setup, curve: Curve, release: string): Setup {
  const setup: Setup & { arithmetic?: string } = { ...old };
  // The two kinds of arithmetic differed in the last bit of a number, so their frames may be added.
  delete setup.arithmetic;
  if (setup.scheme && 'description' in setup.scheme) {
    setup.scheme = { description: { version: 1, ...setup.scheme.description } };
  }
  const hasCode = PARTS.some((part) =>
    setup[part] ? 'module' in setup[part] : part !== 'detector',
  );
  if (release === '0.1' && !old.fingerprints && hasCode) setup.isKnownByName = true;
  if (hasChangedReceiver(old, curve)) setup.receiverOf = release;
  return setup;
}

/**
 * Iterative receivers now measure their disturbance, `mmse` counts the error of estimated gains
 * as noise, `sic` and `k-best` break ties otherwise, and a search that runs out of nodes ends elsewhere.
 */
function hasChangedReceiver({ decoder, channel, nodeBudget }: Setup, { points }: Curve): boolean {
  if (decoder === 'own') return false;
  const { description, effects = description } = Object(channel) as Record<string, object>;
  const hasEstimates = Object.keys(effects ?? {}).some((key) => /^(pilot|comb|estimat)/.test(key));
  return (
    /^(iterative|message-passing|sic|k-best(:\d+)?)$/.test(decoder) ||
    points.some(({ meanRounds }) => meanRounds !== undefined) ||
    (hasEstimates && decoder === 'mmse') ||
    (nodeBudget !== undefined && points.some(({ searchLimitHits }) => searchLimitHits > 0))
  );
}
