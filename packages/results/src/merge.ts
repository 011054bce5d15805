import { InputError } from '@stc/core';
import { difference } from './difference.js';
import { canonical } from './file/arrays.js';
import { countFrames, plannedFrames, subtract } from './frame-ranges.js';
import { addPoint, sameCounts, withRates } from './point.js';
import type { FrameRange, Plan, SimulatedCurve, SimulatedPoint } from './types.js';

/** The curves of one file, and what to call the file in messages. */
export interface MergeInput<C extends SimulatedCurve = SimulatedCurve> {
  readonly name: string;
  readonly curves: readonly C[];
  /** The versions of the packages that made the file. Inputs must agree on them. */
  readonly versions?: Readonly<Record<string, string>>;
}

export interface Merged<C extends SimulatedCurve = SimulatedCurve> {
  readonly curves: C[];
  /** Sentences on frames that no input holds. Points that lack some are marked `interrupted`. */
  readonly missing: string[];
  /** The inputs that repeat frames of others. Those frames count once. */
  readonly repeated: string[];
}

interface Part<C extends SimulatedCurve = SimulatedCurve> {
  readonly name: string;
  readonly curve: C;
}

/** Adds up the shards of each scheme. No frame counts twice. */
export function mergeCurves<C extends SimulatedCurve>(inputs: readonly MergeInput<C>[]): Merged<C> {
  requireSameVersions(inputs);
  const missing: string[] = [];
  const repeated = new Set<string>();
  const curves = groupByScheme(inputs).map((parts) => {
    if (parts.length === 1 && parts[0].curve.plan.target) return parts[0].curve;
    const searched = parts.find((part) => part.curve.plan.target);
    if (searched) {
      throw new InputError(
        `${searched.name} holds a search for a target, which cannot be added to other runs of ${searched.curve.scheme}. Leave it out.`,
      );
    }
    const plan = unitePlans(parts.map(({ curve }) => curve.plan));
    const sharded = parts.find(({ curve }) => curve.plan.shard)?.curve.plan;
    const curve: C = { ...parts[0].curve, plan, points: [], skippedSnrDb: [] };
    const gaps = new Map<string, number[]>();
    const measured = parts.flatMap((part) => part.curve.points.map(({ snrDb }) => snrDb));
    for (const snrDb of ascending([...plan.snrDb, ...measured])) {
      const point = mergePoint(parts, snrDb, repeated);
      if (!point && parts.some((part) => part.curve.skippedSnrDb.includes(snrDb))) {
        curve.skippedSnrDb.push(snrDb);
        continue;
      }
      const lacking = subtract([[0, plan.maxFrames]], point?.frameRanges ?? []);
      if (point) curve.points.push(point);
      if (point && lacking.length === 0) point.stop = 'max-frames';
      if (point && point.stop !== 'interrupted') continue;
      const words = describeGaps(lacking, sharded);
      gaps.set(words, [...(gaps.get(words) ?? []), snrDb]);
    }
    for (const [words, snrs] of gaps) {
      missing.push(`${curve.scheme} at ${snrs.join(', ')} dB is missing ${words}.`);
    }
    return curve;
  });
  return { curves, missing, repeated: [...repeated] };
}

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/**
 * The command line and Node shape no count. Files of version 0.1 list no version of @stc/core, and
 * every later version repeats their counts.
 */
function requireSameVersions(inputs: readonly MergeInput[]): void {
  const seen = new Map<string, { name: string; version: string }>();
  for (const { name, versions = {} } of inputs) {
    if (!versions['@stc/core']) continue;
    for (const [part, version] of Object.entries(versions)) {
      if (part === 'node' || part === '@stc/cli') continue;
      const first = seen.get(part) ?? { name, version };
      seen.set(part, first);
      if (first.version === version) continue;
      throw new InputError(
        `${name} was made with ${part} ${version}, and ${first.name} with ${first.version}. Run one of them again with the other's version.`,
      );
    }
  }
}

function groupByScheme<C extends SimulatedCurve>(inputs: readonly MergeInput<C>[]): Part<C>[][] {
  const groups: Part<C>[][] = [];
  for (const { name, curves } of inputs) {
    const earlier = [...groups];
    for (const curve of curves) {
      const group = groups.find(([first]) => !difference(curve, first.curve));
      const namesake = earlier.find(([first]) => first.curve.scheme === curve.scheme)?.[0];
      if (group) group.push({ name, curve });
      else if (!namesake) groups.push([{ name, curve }]);
      else {
        throw new InputError(
          `${name} is not from the same run as ${namesake.name}: it has ${difference(curve, namesake.curve)}.`,
        );
      }
    }
  }
  return groups;
}

function unitePlans(plans: readonly Plan[]): Plan {
  const errors = Math.max(...plans.map((plan) => plan.errors ?? Infinity));
  return {
    snrDb: ascending(plans.flatMap(({ snrDb }) => snrDb)),
    maxFrames: Math.max(...plans.map(({ maxFrames }) => maxFrames)),
    ...(errors < Infinity && { errors }),
    ...(plans.every((plan) => plan.wholePasses) && { wholePasses: true }),
  };
}

/** Takes the largest pieces first, so that a piece inside another is the one left out. */
function mergePoint(
  parts: readonly Part[],
  snrDb: number,
  repeated: Set<string>,
): SimulatedPoint | undefined {
  const [first, ...rest] = parts
    .flatMap(({ name, curve }) => curve.points.map((point) => ({ name, curve, point })))
    .filter(({ point }) => point.snrDb === snrDb && point.frames > 0)
    .sort((a, b) => b.point.frames - a.point.frames);
  if (!first) return undefined;
  const sum = structuredClone(first.point);
  if (first.curve.plan.shard || sum.stop === 'max-frames') sum.stop = 'interrupted';
  const counted = [first];
  for (const piece of rest) {
    const { name, point } = piece;
    const refuse = (cause: string): never => {
      throw new InputError(`${name} cannot be merged: at ${snrDb} dB, ${cause}. Leave it out.`);
    };
    if (canonical(point.importance?.proposal) !== canonical(sum.importance?.proposal)) {
      refuse(`its importance proposal differs from that of ${first.name}`);
    }
    const fresh = countFrames(subtract(point.frameRanges, sum.frameRanges));
    if (fresh === point.frames) {
      addPoint(sum, point);
      sum.stop = 'interrupted';
      counted.push(piece);
      continue;
    }
    if (fresh > 0) refuse('only some of its frames are in other files, and sums cannot be split');
    const twin = counted.find((other) => `${other.point.frameRanges}` === `${point.frameRanges}`);
    if (twin && !sameCounts(twin.point, point)) {
      refuse(`it has other counts than ${twin.name} for the same frames`);
    }
    repeated.add(name);
  }
  return withRates(sum, first.curve);
}

function describeGaps(gaps: readonly FrameRange[], sharded: Plan | undefined): string {
  const frames = `frames ${gaps.map(([from, to]) => `${from} to ${to - 1}`).join(', ')}`;
  if (!sharded?.shard) return frames;
  const { count } = sharded.shard;
  const shardOf = (frame: number): number => {
    let index = Math.min(count, Math.floor((frame / sharded.maxFrames) * count) + 1);
    while (index < count && plannedFrames({ ...sharded, shard: { index, count } })[1] <= frame) {
      index++;
    }
    return index;
  };
  const shards = gaps.map(([from, to]) =>
    [...new Set([shardOf(from), shardOf(to - 1)])].map((index) => `${index}/${count}`).join(' to '),
  );
  return `shard ${shards.join(', ')} (${frames})`;
}
