import { randomStream } from '@stc/core';
import { wholePower } from '@stc/core/internal';
import type { GaloisField } from '@stc/ldpc';
import type { Levels } from './levels.js';
import { LinearMap } from './linear-map.js';
import { treeLister } from './sweep/index.js';

/** So many codewords are looked at, each with at least so many neighbours. */
const CODEWORDS = 8;
const NEIGHBOURS = 400;
/** A small set has no more beyond this squared distance. */
const FARTHEST = 200;

/**
 * The mixing under which the checks of a folded code are least often blind to a short step. It tries
 * every element on the neighbours of a few codewords.
 */
export function chooseMixing(
  levels: Levels,
  memberFields: readonly number[],
  field: GaloisField,
): number {
  const { dimension, depth } = levels;
  const { bits, size, products } = field;
  const total = memberFields.reduce((sum, width) => sum + width);
  const widths = Array.from({ length: Math.ceil(total / bits) }, (_, k) =>
    Math.min(bits, total - k * bits),
  );
  const toSymbols = new LinearMap(memberFields, widths, levels.ofMember);
  const list = treeLister(levels, memberFields, 'wasm');
  const random = randomStream(1, 'plain');
  const blindness = new Float64Array(size).fill(Infinity, 0, 2);
  const tree = new Float64Array(dimension * (dimension + 3));

  for (let k = 0; k < CODEWORDS; k++) {
    // Points whose indices are all even lie in every sublattice.
    for (let j = 0; j < dimension; j++) {
      const index = 2 * Math.floor(random.uniform() * (1 << (depth - 1)));
      tree.set([j, 1, index - ((1 << depth) - 1) / 2], j * (dimension + 3));
    }
    let near = list(tree, 0, 1.5);
    for (let reach = 2.5; near.count < NEIGHBOURS && reach < FARTHEST; reach++) {
      near = list(tree, 0, reach);
      if (near.bound < reach) break;
    }
    const symbols = new Int32Array(near.count * widths.length);
    toSymbols.apply(near.members, symbols);
    const own = near.costs.indexOf(0) * widths.length;
    for (let i = 0, at = 0; i < near.count; i++, at += widths.length) {
      if (at === own) continue;
      const step = widths.map((_, j) => symbols[at + j] ^ symbols[own + j]);
      // A step that the first check misses too goes unseen at once, and not only beside a second one.
      const harm =
        (step[0] === 0 ? size : 1) / wholePower(Math.round(near.costs[i]), dimension / 2 + 1);
      for (let x = 2; x < size; x++) {
        let view = 0;
        for (let j = step.length - 1; j >= 0; j--) view = products[x * size + view] ^ step[j];
        if (view === 0) blindness[x] += harm;
      }
    }
  }
  return blindness.indexOf(Math.min(...blindness));
}
