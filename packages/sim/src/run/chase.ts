import { LIMITS, type Reception } from '@stc/core';

/**
 * Chase combining: two receptions of one frame, as one reception on the antennas of both. Where
 * those would be more than a receiver takes, they are rotated until the last hear nothing but
 * noise, and left out. A rotation keeps noise and the errors of estimates white, so nothing is lost.
 */
export function combine(earlier: Reception | undefined, latest: Reception, tx: number): Reception {
  if (!earlier) return { ...latest, samples: latest.samples.slice(), gains: latest.gains.slice() };
  const rx = earlier.rx + latest.rx;
  // Receivers take the noise to be equally strong on all antennas.
  const scale = earlier.n0 && latest.n0 ? Math.sqrt(earlier.n0 / latest.n0) : 1;
  const stack = (field: 'samples' | 'gains', width: number): Float64Array => {
    const [first, second] = [width * earlier.rx, width * latest.rx];
    const stacked = new Float64Array(earlier[field].length + latest[field].length);
    for (let at = 0, a = 0, b = 0; at < stacked.length;) {
      for (let i = 0; i < first; i++) stacked[at++] = earlier[field][a++];
      for (let i = 0; i < second; i++) stacked[at++] = scale * latest[field][b++];
    }
    return stacked;
  };
  const both = { ...earlier, rx, samples: stack('samples', 2), gains: stack('gains', 2 * tx) };
  if (rx <= LIMITS.antennas) return both;
  triangulate(both, tx);
  return {
    ...both,
    rx: LIMITS.antennas,
    samples: firstAntennas(both.samples, 2, rx),
    gains: firstAntennas(both.gains, 2 * tx, rx),
  };
}

/** Makes each matrix upper triangular by Givens rotations, and turns its samples with it. */
function triangulate({ rx, samples, gains, coherence }: Reception, tx: number): void {
  for (let block = 0; 2 * rx * tx * block < gains.length; block++) {
    const end = Math.min(samples.length, 2 * rx * coherence * (block + 1));
    for (let top = 0; top < tx; top++) {
      for (let row = top + 1; row < rx; row++) {
        const [p, q] = [2 * (tx * (rx * block + top) + top), 2 * (tx * (rx * block + row) + top)];
        const [a, b, c, d] = [gains[p], gains[p + 1], gains[q], gains[q + 1]];
        if (c === 0 && d === 0) continue;
        const norm = Math.sqrt(a * a + b * b + c * c + d * d);
        const rotate = (values: Float64Array, upper: number, lower: number): void => {
          const [w, x, y, z] = [values[upper], values[upper + 1], values[lower], values[lower + 1]];
          values[upper] = (a * w + b * x + c * y + d * z) / norm;
          values[upper + 1] = (a * x - b * w + c * z - d * y) / norm;
          values[lower] = (a * y - b * z - c * w + d * x) / norm;
          values[lower + 1] = (a * z + b * y - c * x - d * w) / norm;
        };
        for (let i = 0; i < 2 * (tx - top); i += 2) rotate(gains, p + i, q + i);
        gains[q] = gains[q + 1] = 0;
        for (let use = 2 * rx * coherence * block; use < end; use += 2 * rx) {
          rotate(samples, use + 2 * top, use + 2 * row);
        }
      }
    }
  }
}

/** Of groups of `rx` antennas with `width` numbers each, the antennas that a receiver takes. */
function firstAntennas(values: Float64Array, width: number, rx: number): Float64Array {
  const [size, kept] = [width * rx, width * LIMITS.antennas];
  const result = new Float64Array((values.length / size) * kept);
  for (let at = 0, from = 0; at < result.length; from += size) {
    for (let i = 0; i < kept; i++) result[at++] = values[from + i];
  }
  return result;
}
