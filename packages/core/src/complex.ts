/** A complex number with the arithmetic that writing down a code needs. Not for inner loops. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number = 0,
  ) {}

  plus(other: ComplexLike): Complex {
    const { re, im } = complex(other);
    return new Complex(this.re + re, this.im + im);
  }

  minus(other: ComplexLike): Complex {
    return this.plus(complex(other).neg());
  }

  times(other: ComplexLike): Complex {
    const { re, im } = complex(other);
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  over(other: ComplexLike): Complex {
    const divisor = complex(other);
    return this.times(divisor.conj()).times(1 / divisor.abs2());
  }

  neg(): Complex {
    return new Complex(-this.re, -this.im);
  }

  conj(): Complex {
    return new Complex(this.re, -this.im);
  }

  /** The squared magnitude. */
  abs2(): number {
    return this.re * this.re + this.im * this.im;
  }
}

/** A real number, a pair `[re, im]`, or an object with `re` and `im`. */
export type ComplexLike = number | readonly number[] | { readonly re: number; readonly im: number };

/** `complex(1, 2)`, `complex([1, 2])` and `complex({ re: 1, im: 2 })` all give 1 + 2j. */
export function complex(value: ComplexLike, im = 0): Complex {
  if (typeof value === 'number') return new Complex(value, im);
  if (typeof value !== 'object' || value === null) return new Complex(NaN, NaN);
  if ('re' in value) return new Complex(value.re, value.im);
  return value.length === 2 ? new Complex(value[0], value[1]) : new Complex(NaN, NaN);
}
