// A breadth-first search of the whole sphere, in single precision and in units of the limit. It takes
// the nodes of a level four at a time, as assembly/sweep does, so both list the same in the same order.
import { parity } from '@stc/core/internal';
import type { Sweep, SweepMemory } from './memory.js';

const { fround } = Math;
/** Keeps the width of a level finite where the channel tells nothing of it. */
const LEAST_WEIGHT = 1e-30;

export function plainSweep(memory: SweepMemory): Sweep {
  const { dimension, depth, perWord, words, fields, stride, tree, rules, tables, nodes } = memory;
  const bits = new Int32Array(nodes.buffer);
  const top = (1 << depth) - 1;
  const centreAt = (level: number): number => (1 + words + level) * stride;

  /** Writes the children of `count` nodes, and counts them. */
  function expand(level: number, from: number, to: number, count: number, limit: number): number {
    const row = level * (dimension + 3);
    const word = Math.floor(tree[row] / perWord);
    const shift = (tree[row] % perWord) * depth;
    const weight = fround(Math.max(tree[row + 1] / limit, LEAST_WEIGHT));
    const inverse = fround(1 / weight);
    const rule = rules.subarray(level * words, (level + 1) * words);
    const step = rule.some((mask) => mask !== 0) ? 2 : 1;
    const firsts = [0, 0, 0, 0];
    const lasts = [0, 0, 0, 0];
    let end = to;
    for (let group = from; group < from + count && end - to <= memory.capacity; group += 4) {
      for (let lane = 0, at = group; lane < 4; lane++, at++) {
        const centre = nodes[at + centreAt(level)];
        const half = fround(Math.sqrt(fround(fround(1 - nodes[at]) * inverse)));
        firsts[lane] = Math.max(Math.ceil(fround(centre - half)), 0);
        lasts[lane] = at < from + count ? Math.min(Math.floor(fround(centre + half)), top) : -1;
        if (step === 1) continue;
        const seen = rule.reduce((sum, mask, k) => sum ^ (mask & bits[at + (1 + k) * stride]), 0);
        firsts[lane] += (firsts[lane] ^ parity(seen)) & 1;
      }
      for (let more = 0; firsts.some((first, lane) => first + more <= lasts[lane]); more += step) {
        for (let lane = 0, at = group; lane < 4; lane++, at++) {
          const index = firsts[lane] + more;
          if (!(index <= lasts[lane])) continue;
          const error = fround(nodes[at + centreAt(level)] - index);
          nodes[end] = nodes[at] + fround(fround(weight * error) * error);
          for (let k = 1; k <= words; k++) bits[end + k * stride] = bits[at + k * stride];
          bits[end + (1 + word) * stride] |= index << shift;
          for (let lower = 0; lower < level; lower++) {
            const move = fround(fround(tree[row + 3 + lower]) * index);
            nodes[end + centreAt(lower)] = nodes[at + centreAt(lower)] - move;
          }
          end++;
        }
      }
    }
    return end - to;
  }

  return (limit) => {
    let [from, to, count] = [0, nodes.length / 2, 1];
    for (let k = 0; k <= words; k++) bits[k * stride] = 0;
    // Centres count in indices, which lie `top / 2` above the coordinates.
    for (let level = 0; level < dimension; level++) {
      let moves = 1;
      for (let k = level + 1; k < dimension; k++) moves += tree[k * (dimension + 3) + 3 + level];
      nodes[centreAt(level)] = tree[level * (dimension + 3) + 2] + (top / 2) * moves;
    }
    for (let level = dimension - 1; level >= 0; level--) {
      count = expand(level, from, to, count, limit);
      if (count > memory.capacity) return -1;
      [from, to] = [to, from];
    }
    if (count > memory.entries) return -1;
    memory.members.fill(0, 0, count * fields);
    for (let i = 0; i < count; i++) {
      memory.costs[i] = nodes[from + i] * limit;
      for (let field = 0, table = 0; field < fields; field++) {
        for (let byte = 0; byte < 4 * words; byte++, table += 256) {
          const value = bits[from + i + (1 + (byte >> 2)) * stride] >>> (8 * (byte & 3));
          memory.members[i * fields + field] ^= tables[table + (value & 255)];
        }
      }
    }
    return count;
  };
}
