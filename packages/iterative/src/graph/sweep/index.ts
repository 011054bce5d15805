import type { PointList } from '@stc/codec/internal';
import type { Engine } from '@stc/core';
import { buildTwin, f32, f64, i32, kernel, plainArrays, u8 } from '@stc/core/kernel';
import { code } from '../../generated/sweep.js';
import type { Levels } from '../levels.js';
import { LinearMap } from '../linear-map.js';
import type { Sweep, SweepLayout, SweepMemory } from './memory.js';
import { plainSweep } from './plain.js';

/** The most points in a list, and nodes on a level of its tree. */
export const LIST_CAPACITY = 2 ** 14;
const LEVEL_CAPACITY = 2 ** 16;
/** A list that is too long is tried again with this share of its reach. */
const SHRINKING = 0.75;
const TRIES = 8;

const sweepKernel = kernel<{ sweep: Sweep }>(code);

const GATHERS = Array.from({ length: 16 }, (_, set) => {
  const lanes = [0, 1, 2, 3].filter((lane) => (set >> lane) & 1);
  return Array.from({ length: 16 }, (_, byte) => 4 * (lanes[byte >> 2] ?? 0) + (byte & 3));
}).flat();

function layoutOf(levels: Levels, memberFields: readonly number[]): SweepLayout {
  const { dimension, depth } = levels;
  const perWord = Math.floor(32 / depth);
  const words = Math.ceil(dimension / perWord);
  const toMember = new LinearMap(Array<number>(words).fill(32), memberFields, (bits) => {
    const indexOf = (j: number): number[] => {
      const end = 32 * (1 + Math.floor(j / perWord)) - (j % perWord) * depth;
      return bits.slice(end - depth, end);
    };
    return levels.memberOf(Array.from({ length: dimension }, (_, j) => indexOf(j)));
  });
  // The last four nodes may add all their children, and the planes must not share sets of the cache.
  const stride = LEVEL_CAPACITY + 4 * 32 + 16;
  return {
    dimension,
    depth,
    perWord,
    words,
    fields: memberFields.length,
    capacity: LEVEL_CAPACITY,
    stride,
    entries: LIST_CAPACITY,
    tree: f64(dimension * (dimension + 3)),
    rules: i32(dimension * words),
    tables: i32(toMember.tables),
    gathers: u8(GATHERS),
    nodes: f32(2 * (1 + words + dimension) * stride),
    moves: f32(dimension),
    costs: f64(LIST_CAPACITY),
    members: i32(LIST_CAPACITY * memberFields.length),
  };
}

/** Gives each parity check of a sublattice to the lowest level that it can decide. */
function writeRules(memory: SweepMemory, checks: Int32Array): void {
  const { dimension, depth, perWord, words, tree, rules } = memory;
  rules.fill(0);
  for (let level = 0; level < dimension; level++) {
    const own = 1 << tree[level * (dimension + 3)];
    let rule = 0;
    for (let k = 0; k < checks.length; k++) if (checks[k] & own) checks[k] ^= rule ||= checks[k];
    for (let rest = rule; rest !== 0; rest &= rest - 1) {
      const j = 31 - Math.clz32(rest & -rest);
      rules[level * words + Math.floor(j / perWord)] |= 1 << ((j % perWord) * depth);
    }
  }
}

export type Points = Omit<PointList, 'labels'>;

/** Lists the points of a sphere decoder's tree that cost at most `reach` more than the `nearest`. */
export type TreeLister = (tree: Float64Array, nearest: number, reach: number) => Points;

/**
 * Lists on square QAM, several times as fast as a sphere decoder's own. Their costs are good to single
 * precision, which is ample for a likelihood.
 */
export function treeLister(
  levels: Levels,
  memberFields: readonly number[],
  engine: Engine,
): TreeLister {
  const layout = layoutOf(levels, memberFields);
  const { memory, sweep } = buildTwin(
    engine,
    () => {
      const { calls, arrays } = sweepKernel.instantiate(layout);
      return { memory: { ...layout, ...arrays }, sweep: calls.sweep };
    },
    () => {
      const memory = { ...layout, ...plainArrays(layout) };
      return { memory, sweep: plainSweep(memory) };
    },
  );
  const checks = Int32Array.from(levels.checks);
  const list = { count: 0, costs: memory.costs, members: memory.members, bound: 0 };
  return (tree, nearest, reach) => {
    memory.tree.set(tree);
    checks.set(levels.checks);
    if (checks.length > 0) writeRules(memory, checks);
    list.count = -1;
    for (let tries = 0; tries < TRIES && list.count < 0; tries++, reach *= SHRINKING) {
      // The engines differ in the last bit of the nearest point's cost, which this drops.
      list.bound = nearest + reach;
      list.count = sweep(Math.fround(list.bound));
    }
    if (list.count < 0) [list.count, list.bound] = [0, nearest];
    return list;
  };
}
