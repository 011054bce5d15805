import { randomStream } from '@stc/core';
import { goldenCodec } from '@stc/golden';
import { silverCodec } from '@stc/silver';
import { describe, expect, it } from 'vitest';
import { gaussian, throughChannel } from './support/frames.js';

/** Nodes of a tree on 4-PAM that prunes nothing: a sliced level adds one for each path above it. */
function treeSize(searched, sliced) {
  return (4 ** (searched + 1) - 4) / 3 + sliced * 4 ** searched;
}

/** Samples far out along one coordinate make every partial distance look small, so little is pruned. */
function runsOutOfNodes(codec) {
  const { dispersion } = codec.scheme.signals.inner;
  const random = randomStream(1);
  return Array.from({ length: 80 }, (_, trial) => {
    const gains = gaussian(random, 8, Math.SQRT1_2);
    const far = dispersion
      .slice(8 * (trial % 8))
      .slice(0, 8)
      .map((x) => 1e4 * x);
    return codec.decode(throughChannel(far, gains, 2, 2), gains).searchLimitHit;
  }).includes(true);
}

describe.each(['wasm', 'plain'])('the worst search on 16-QAM, on the %s engine', (engine) => {
  const options = (nodeBudget) => ({ engine, nodeBudget, frameLength: 2 });

  it('takes Silver at most 1,364 nodes, since four levels are sliced', () => {
    expect(runsOutOfNodes(silverCodec('silver-8bpcu', options(treeSize(4, 4))))).toBe(false);
    expect(runsOutOfNodes(silverCodec('silver-8bpcu', options(1000)))).toBe(true);
  });

  it('takes Golden at most 38,228 nodes, and more than 20,000', () => {
    expect(runsOutOfNodes(goldenCodec('golden-8bpcu', options(treeSize(7, 1))))).toBe(false);
    expect(runsOutOfNodes(goldenCodec('golden-8bpcu', options(20_000)))).toBe(true);
  });
});
