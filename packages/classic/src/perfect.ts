import { complex, type Complex, type InnerCode } from '@stc/core';
import { linearCode } from '@stc/lattice';

/** The conjugates of θ = 2 cos(2π/15). */
const THETAS = [1, 2, 4, 8].map((k) => 2 * Math.cos((2 * Math.PI * k) / 15));

/** An orthonormal basis of the code's ideal, at one conjugate of θ. */
function basis(t: number): Complex[] {
  return [
    complex(1, t ** 2 - 3),
    complex(t, t ** 3 - 3 * t),
    complex(t ** 3 - 3 * t, -1 + 4 * t - t ** 3),
    complex(-1 - 3 * t + t ** 2 + t ** 3, 1),
  ].map((element) => element.over(Math.sqrt(15)));
}

const BASES = THETAS.map(basis);
const GAMMA = complex(0, 1);

/**
 * The 4×4 code of Oggier, Rekaya, Belfiore and Viterbo, "Perfect space-time block codes", 2006.
 * Layer l holds symbols 4l to 4l + 3. Its r-th conjugate stands at row r, column (r + l) mod 4,
 * times γ = j where the layer wraps round.
 */
export const perfect4x4: InnerCode = linearCode({
  name: 'perfect-4x4',
  symbols: 16,
  codeword: (symbols) =>
    BASES.map((elements, row) =>
      [0, 1, 2, 3].map((column) => {
        const layer = (column - row + 4) % 4;
        const terms = elements.map((element, k) => element.times(symbols[4 * layer + k]));
        return terms.reduce((sum, term) => sum.plus(term)).times(column < row ? GAMMA : 1);
      }),
    ),
});
