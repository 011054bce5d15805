// The tuned twin of src/mix.ts: Y += HX, with one complex number to a vector.

export let tx: i32 = 0;
export let rx: i32 = 0;
export let uses: i32 = 0;
export let coherence: i32 = 0;
export let sent: usize = 0; // f64[uses][tx][re, im]
export let gains: usize = 0; // f64[blocks][rx][tx][re, im]
export let samples: usize = 0; // f64[uses][rx][re, im]
export let phasors: usize = 0; // f64[tx][re, im]
export let steps: usize = 0; // f64[tx][re, im]

function timesJ(h: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(h, h, 1, 0), f64x2(-1, 1));
}

/** hx = h·Re x + jh·Im x. */
function product(h: v128, jh: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(h, re), f64x2.mul(jh, im));
}

/** A matrix that serves one use is not worth holding in registers, but the sums are. */
function mixEachUse(): void {
  const sentStride = <usize>(tx << 4);
  const sampleStride = <usize>(rx << 4);
  const signs = f64x2(-1, 1);
  let h = gains;
  for (let x = sent, y = samples, end = x + uses * sentStride; x < end; x += sentStride) {
    for (const last = y + sampleStride; y < last; y += 32, h += 2 * sentStride) {
      let upper = v128.load(y);
      let lower = v128.load(y, 16);
      let t: usize = 0;
      do {
        const re = v128.load64_splat(x + t);
        const im = f64x2.mul(v128.load64_splat(x + t, 8), signs);
        const a = v128.load(h + t);
        const b = v128.load(h + sentStride + t);
        upper = f64x2.add(upper, inline.always(product(a, v128.shuffle<f64>(a, a, 1, 0), re, im)));
        lower = f64x2.add(lower, inline.always(product(b, v128.shuffle<f64>(b, b, 1, 0), re, im)));
      } while ((t += 16) < sentStride);
      v128.store(y, upper);
      v128.store(y, lower, 16);
    }
  }
}

export function mix(): void {
  if (coherence == 1 && (rx & 1) == 0) return mixEachUse();
  const columns = tx;
  const rows = rx;
  const sentStride = <usize>(columns << 4);
  const sampleStride = <usize>(rows << 4);
  let matrix = gains;
  for (let first = 0; first < uses; first += coherence, matrix += rows * sentStride) {
    const start = sent + first * sentStride;
    const end = start + min(coherence, uses - first) * sentStride;
    const target = samples + first * sampleStride;
    // Tiles of 2 × 2 gains stay in registers for the whole block.
    for (let r = 0; r + 1 < rows; r += 2) {
      for (let t = 0; t + 1 < columns; t += 2) {
        const h = matrix + r * sentStride + (t << 4);
        const a = v128.load(h);
        const b = v128.load(h, 16);
        const c = v128.load(h + sentStride);
        const d = v128.load(h + sentStride, 16);
        const ja = inline.always(timesJ(a));
        const jb = inline.always(timesJ(b));
        const jc = inline.always(timesJ(c));
        const jd = inline.always(timesJ(d));
        let y = target + (r << 4);
        for (let x = start + (t << 4); x < end; x += sentStride, y += sampleStride) {
          let re = v128.load64_splat(x);
          let im = v128.load64_splat(x, 8);
          const upper = f64x2.add(v128.load(y), inline.always(product(a, ja, re, im)));
          const lower = f64x2.add(v128.load(y, 16), inline.always(product(c, jc, re, im)));
          re = v128.load64_splat(x, 16);
          im = v128.load64_splat(x, 24);
          v128.store(y, f64x2.add(upper, inline.always(product(b, jb, re, im))));
          v128.store(y, f64x2.add(lower, inline.always(product(d, jd, re, im))), 16);
        }
      }
    }
    if (((rows | columns) & 1) === 0) continue;
    // The gains of an odd row or column go one at a time.
    for (let r = 0; r < rows; r++) {
      for (let t = r < (rows & ~1) ? columns & ~1 : 0; t < columns; t++) {
        const h = v128.load(matrix + r * sentStride + (t << 4));
        const jh = inline.always(timesJ(h));
        let y = target + (r << 4);
        for (let x = start + (t << 4); x < end; x += sentStride, y += sampleStride) {
          const term = inline.always(product(h, jh, v128.load64_splat(x), v128.load64_splat(x, 8)));
          v128.store(y, f64x2.add(v128.load(y), term));
        }
      }
    }
  }
}

export function spin(): void {
  const size = <usize>(tx << 4);
  const now = phasors;
  const by = steps;
  for (let row = sent, end = row + uses * size; row < end; row += size) {
    for (let p: usize = 0; p < size; p += 16) {
      const phasor = v128.load(now + p);
      v128.store(row + p, phasor);
      const re = v128.load64_splat(by + p);
      const im = v128.load64_splat(by + p, 8);
      v128.store(now + p, inline.always(product(phasor, inline.always(timesJ(phasor)), re, im)));
    }
  }
}
