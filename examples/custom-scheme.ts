// An inner code written as a paper would, inside a binary convolutional code: 3 bits per use.
// Try it: stc simulate examples/custom-scheme.ts --snr 8:2:14
import { trellisCoded } from '@stc/codec';
import { qam } from '@stc/core';
import { linearCode, partitionChain } from '@stc/lattice';
import { poly2trellis } from '@stc/trellis';

// Rows are antennas and columns are channel uses. The energy is normalised for you.
const inner = linearCode({
  symbols: 2,
  codeword: ([a, b]) => [
    [a, b.conj().neg()],
    [b, a.conj()],
  ],
});

// Z⁴, D4, a turned and scaled Z⁴, and so on down to 2Z⁴.
const chain = partitionChain([['1000'], ['1010'], ['1100'], ['1111']]);

export default trellisCoded({
  name: 'my-alamouti-tcm',
  inner,
  constellation: qam(16),
  partition: chain.levels(0, 3),
  trellis: poly2trellis(4, ['13', '15', '17']),
});
