// The tuned twin of src/random: Threefry on four counters at once, and the ziggurat's easy case.

export let key: usize = 0; // i32[5]
export let edges: usize = 0; // f64[layers + 1]
export let words: usize = 0; // i32[chunk]
export let normals: usize = 0; // f64[chunk]
export let misses: usize = 0; // i32[chunk]

// @inline
function mix(word: v128, by: i32, sum: v128): v128 {
  return v128.xor(v128.or(i32x4.shl(word, by), i32x4.shr_u(word, 32 - by)), sum);
}

export function drawWords(purpose: i32, lap: i32, first: i32, groups: i32): void {
  const k0 = v128.load32_splat(key);
  const k1 = v128.load32_splat(key, 4);
  const k2 = v128.load32_splat(key, 8);
  const k3 = v128.load32_splat(key, 12);
  const k4 = v128.load32_splat(key, 16);
  const target = words;
  for (let group = 0; group < groups; group++) {
    let a = i32x4.add(i32x4.add(i32x4.splat((first + group) << 2), i32x4(0, 1, 2, 3)), k0);
    let b = i32x4.add(i32x4.splat(purpose), k1);
    let c = k2;
    let d = i32x4.add(i32x4.splat(lap), k3);

    b = mix(b, 10, (a = i32x4.add(a, b)));
    d = mix(d, 26, (c = i32x4.add(c, d)));
    d = mix(d, 11, (a = i32x4.add(a, d)));
    b = mix(b, 21, (c = i32x4.add(c, b)));
    b = mix(b, 13, (a = i32x4.add(a, b)));
    d = mix(d, 27, (c = i32x4.add(c, d)));
    d = mix(d, 23, (a = i32x4.add(a, d)));
    b = mix(b, 5, (c = i32x4.add(c, b)));
    a = i32x4.add(a, k1);
    b = i32x4.add(b, k2);
    c = i32x4.add(c, k3);
    d = i32x4.add(d, i32x4.add(k4, i32x4.splat(1)));

    b = mix(b, 6, (a = i32x4.add(a, b)));
    d = mix(d, 20, (c = i32x4.add(c, d)));
    d = mix(d, 17, (a = i32x4.add(a, d)));
    b = mix(b, 11, (c = i32x4.add(c, b)));
    b = mix(b, 25, (a = i32x4.add(a, b)));
    d = mix(d, 10, (c = i32x4.add(c, d)));
    d = mix(d, 18, (a = i32x4.add(a, d)));
    b = mix(b, 20, (c = i32x4.add(c, b)));
    a = i32x4.add(a, k2);
    b = i32x4.add(b, k3);
    c = i32x4.add(c, k4);
    d = i32x4.add(d, i32x4.add(k0, i32x4.splat(2)));

    b = mix(b, 10, (a = i32x4.add(a, b)));
    d = mix(d, 26, (c = i32x4.add(c, d)));
    d = mix(d, 11, (a = i32x4.add(a, d)));
    b = mix(b, 21, (c = i32x4.add(c, b)));
    b = mix(b, 13, (a = i32x4.add(a, b)));
    d = mix(d, 27, (c = i32x4.add(c, d)));
    d = mix(d, 23, (a = i32x4.add(a, d)));
    b = mix(b, 5, (c = i32x4.add(c, b)));
    a = i32x4.add(a, k3);
    b = i32x4.add(b, k4);
    c = i32x4.add(c, k0);
    d = i32x4.add(d, i32x4.add(k1, i32x4.splat(3)));

    b = mix(b, 6, (a = i32x4.add(a, b)));
    d = mix(d, 20, (c = i32x4.add(c, d)));

    const at = target + (group << 6);
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}

export function drawNormals(from: i32, to: i32, deviation: f64): i32 {
  const source = words;
  const target = normals;
  const table = edges;
  let missed = 0;
  for (let i = from; i < to; i++) {
    const word = load<i32>(source + (i << 2));
    const layer = table + ((word & 255) << 3);
    const x = (<f64>(word >> 8) + 0.5) * (1.0 / 8388608.0) * load<f64>(layer);
    store<f64>(target + (i << 3), x * deviation);
    if (abs<f64>(x) >= load<f64>(layer, 8)) store<i32>(misses + (missed++ << 2), i);
  }
  return missed;
}
