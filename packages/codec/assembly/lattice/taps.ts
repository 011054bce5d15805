// The tuned twin of `plainTaps` in src/lattice/taps.ts, with the same sums in the same order.

export let tapRows: i32 = 0;
export let tapColumns: i32 = 0;
export let vectors: i32 = 0;
export let taps: usize = 0; // f64[row][column], and eight spare
export let inputs: usize = 0; // f64[vector][row], for vectors that lie in another memory
export let outputs: usize = 0; // f64[vector][column], and eight spare

/** Writes eight outputs at a time. Those past a vector's end give way to the next vector's. */
export function applyTaps(y: usize): void {
  const stride = tapColumns << 3;
  const rowBytes = tapRows << 3;
  const first = taps;
  for (let output = outputs, last = y + vectors * rowBytes; y < last; y += rowBytes) {
    for (let at = 0; at < stride; at += 64) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let tap = first + at, from = y; from < y + rowBytes; from += 8, tap += stride) {
        const entry = v128.load64_splat(from);
        a = f64x2.add(a, f64x2.mul(v128.load(tap), entry));
        b = f64x2.add(b, f64x2.mul(v128.load(tap, 16), entry));
        c = f64x2.add(c, f64x2.mul(v128.load(tap, 32), entry));
        d = f64x2.add(d, f64x2.mul(v128.load(tap, 48), entry));
      }
      v128.store(output + at, a);
      v128.store(output + at, b, 16);
      v128.store(output + at, c, 32);
      v128.store(output + at, d, 48);
    }
    output += stride;
  }
}
