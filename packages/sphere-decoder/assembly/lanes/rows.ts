// Arithmetic on eight numbers of a row. A result stays in four registers until it is whole. With
// more, V8 runs out of registers, since it makes all the loads of a loop first.

export const ROW_BYTES: i32 = 128;

/** The words from `at` on name a row to start from, and then pairs of rows. */
// @inline
export function addProducts(
  result: usize,
  base: usize,
  at: usize,
  lastAdded: usize,
  end: usize,
): void {
  const start = base + load<i32>(at);
  let a = v128.load(start, 0);
  let b = v128.load(start, 16);
  let c = v128.load(start, 32);
  let d = v128.load(start, 48);
  at += 4;
  for (; at < lastAdded; at += 8) {
    const x = base + load<i32>(at);
    const y = base + load<i32>(at, 4);
    a = f64x2.add(a, f64x2.mul(v128.load(x, 0), v128.load(y, 0)));
    b = f64x2.add(b, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
    c = f64x2.add(c, f64x2.mul(v128.load(x, 32), v128.load(y, 32)));
    d = f64x2.add(d, f64x2.mul(v128.load(x, 48), v128.load(y, 48)));
  }
  for (; at < end; at += 8) {
    const x = base + load<i32>(at);
    const y = base + load<i32>(at, 4);
    a = f64x2.sub(a, f64x2.mul(v128.load(x, 0), v128.load(y, 0)));
    b = f64x2.sub(b, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
    c = f64x2.sub(c, f64x2.mul(v128.load(x, 32), v128.load(y, 32)));
    d = f64x2.sub(d, f64x2.mul(v128.load(x, 48), v128.load(y, 48)));
  }
  v128.store(result, a, 0);
  v128.store(result, b, 16);
  v128.store(result, c, 32);
  v128.store(result, d, 48);
}

// @inline
export function findLeast(result: usize, base: usize, at: usize, end: usize): void {
  let a = f64x2.splat(Infinity);
  let b = a;
  let c = a;
  let d = a;
  for (; at < end; at += 8) {
    const x = base + load<i32>(at);
    const y = base + load<i32>(at, 4);
    a = f64x2.pmin(a, f64x2.add(v128.load(x, 0), v128.load(y, 0)));
    b = f64x2.pmin(b, f64x2.add(v128.load(x, 16), v128.load(y, 16)));
    c = f64x2.pmin(c, f64x2.add(v128.load(x, 32), v128.load(y, 32)));
    d = f64x2.pmin(d, f64x2.add(v128.load(x, 48), v128.load(y, 48)));
  }
  v128.store(result, a, 0);
  v128.store(result, b, 16);
  v128.store(result, c, 32);
  v128.store(result, d, 48);
}

// @inline
export function roughExp(x: v128): v128 {
  const t = f64x2.mul(f64x2.pmax(x, f64x2.splat(-64)), f64x2.splat(1.0 / 256));
  let y = f64x2.add(f64x2.splat(1.0 / 6), f64x2.mul(t, f64x2.splat(1.0 / 24)));
  y = f64x2.add(f64x2.splat(0.5), f64x2.mul(t, y));
  y = f64x2.add(f64x2.splat(1), f64x2.mul(t, y));
  y = f64x2.add(f64x2.splat(1), f64x2.mul(t, y));
  return fourthPower(fourthPower(fourthPower(fourthPower(y))));
}

// @inline
function fourthPower(x: v128): v128 {
  const square = f64x2.mul(x, x);
  return f64x2.mul(square, square);
}
