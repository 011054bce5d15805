import { requireInteger } from '@stc/core/internal';

/** The Conway polynomial of each degree from 2 on. Bit k is the coefficient of xᵏ. */
const POLYNOMIALS = [0x7, 0xb, 0x13, 0x25, 0x5b, 0x83, 0x11d];

/** GF(2ᵐ). Bit k of an element is its coefficient of xᵏ, and the sum of two elements is their XOR. */
export interface GaloisField {
  readonly bits: number;
  readonly size: number;
  /** The product of a and b stands at `a * size + b`. */
  readonly products: Uint8Array;
  /** The inverse of each element but 0. */
  readonly inverses: Uint8Array;
}

/**
 * The field whose elements have `bits` bits, from 2 to 8.
 * @example
 * const { products, size } = galoisField(8);
 * products[2 * size + 128]; // 29
 */
export function galoisField(bits: number): GaloisField {
  requireInteger('`fieldBits`', bits, 2, 8);
  const size = 1 << bits;
  const products = new Uint8Array(size * size);
  const inverses = new Uint8Array(size);
  for (let a = 1; a < size; a++) {
    for (let b = 1; b < size; b++) {
      const doubled = products[a * size + (b >> 1)] << 1;
      const product = doubled ^ (doubled & size ? POLYNOMIALS[bits - 2] : 0) ^ (b & 1 ? a : 0);
      products[a * size + b] = product;
      if (product === 1) inverses[a] = b;
    }
  }
  return { bits, size, products, inverses };
}
