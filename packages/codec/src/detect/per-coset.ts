import { InputError } from '@stc/core';
import { frameSphere, type LatticeSetup } from '../lattice/frame-sphere.js';
import type { Search } from './contracts.js';

const MAX_SEARCHES = 65_536;

/** The reference detector of the literature: for every codeword, one search in each coset of 2Zⁿ. */
export function perCosetDetector(setup: LatticeSetup): Search {
  const { labels, partition, inner } = setup.signals;
  const uncodedBits = partition?.sublatticeVectors.length ?? 0;
  const cosets = 2 ** uncodedBits;
  if (labels * cosets > MAX_SEARCHES) {
    throw new InputError(
      `per-coset would run ${labels * cosets} searches for each codeword. ` +
        "Use `decoder: 'ml'`, which decides the same.",
    );
  }
  const { sphere, load, readMember } = frameSphere(setup);
  const shift = 2 * inner.symbols - uncodedBits;
  const mask = partition ? -1 : 0;
  return {
    receive: load,
    detect(step, label, member) {
      let least = Infinity;
      for (let uncoded = 0; uncoded < cosets; uncoded++) {
        const distance = sphere.findInCoset(step, (uncoded << shift) | label, mask);
        if (distance >= least) continue;
        least = distance;
        readMember(step, member);
      }
      return least;
    },
    nodes: setup.work ? sphere.nodesOfVector : undefined,
    get limitHits() {
      return sphere.limitHits;
    },
  };
}
