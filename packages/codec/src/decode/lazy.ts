import type { LatticeSignalSet } from '@stc/core';
import type { DecoderSetup, FrameDecoder } from './frame-decoder.js';
import { latticeDetector } from './lattice-detector.js';
import { PathRepair } from './path-repair.js';
import { walker } from './walker.js';

/**
 * Exact maximum likelihood that searches only where it must. If the labels of the nearest points
 * already spell a path, no other path can be nearer. Most frames end there.
 */
export function lazyDecoder(setup: DecoderSetup<LatticeSignalSet>): FrameDecoder {
  const { trellis } = setup.scheme;
  const { sphere, load, readMembers } = latticeDetector(setup);
  const isUncoded = trellis.next.length === 1 && trellis.labels === 1;
  const spellsPath = walker(trellis, setup.framing);
  const repair = isUncoded ? undefined : new PathRepair(setup, sphere);
  return {
    decode(reception, path) {
      load(reception);
      sphere.findNearest();
      if (repair && !spellsPath(sphere.syndromes, path)) repair.run(path);
      readMembers(path.members);
      return sphere.limitHits > 0;
    },
  };
}
