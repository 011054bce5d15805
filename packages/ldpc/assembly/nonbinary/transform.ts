// The Walsh–Hadamard transform, with the additions of src/nonbinary/plain-passing.ts. Its first four
// stages work on 16 numbers in registers, so that a caller can compute those on the way.

/** The two stages that stay inside a vector. */
// @inline
function withinLanes(x: v128): v128 {
  const pairs = f32x4.add(
    v128.shuffle<f32>(x, x, 1, 0, 3, 2),
    v128.xor(x, f32x4(0, -0.0, 0, -0.0)),
  );
  return f32x4.add(
    v128.shuffle<f32>(pairs, pairs, 2, 3, 0, 1),
    v128.xor(pairs, f32x4(0, 0, -0.0, -0.0)),
  );
}

/** Two stages across four vectors, which go to `at` and on in steps of `gap` bytes. */
// @inline
function storeFour(at: usize, gap: usize, a: v128, b: v128, c: v128, d: v128): void {
  const p = f32x4.add(a, b);
  const q = f32x4.sub(a, b);
  const r = f32x4.add(c, d);
  const s = f32x4.sub(c, d);
  v128.store(at, f32x4.add(p, r));
  v128.store(at + gap, f32x4.add(q, s));
  v128.store(at + 2 * gap, f32x4.sub(p, r));
  v128.store(at + 3 * gap, f32x4.sub(q, s));
}

// @inline
export function firstStages(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  storeFour(at, 16, withinLanes(a), withinLanes(b), withinLanes(c), withinLanes(d));
}

// @inline
function twoStages(start: usize, end: usize, gap: usize): void {
  for (let block = start; block < end; block += 4 * gap) {
    for (let at = block; at < block + gap; at += 16) {
      const a = v128.load(at);
      const b = v128.load(at + gap);
      storeFour(at, gap, a, b, v128.load(at + 2 * gap), v128.load(at + 3 * gap));
    }
  }
}

/** Ends the transform of `bytes` bytes: 16, 32, 64, 128 or 256 numbers. */
export function laterStages(start: usize, bytes: usize): void {
  const end = start + bytes;
  if (bytes >= 256) twoStages(start, end, 64);
  if (bytes == 1024) twoStages(start, end, 256);
  if (bytes != 128 && bytes != 512) return;
  const half = bytes >> 1;
  for (let at = start; at < start + half; at += 16) {
    const a = v128.load(at);
    const b = v128.load(at + half);
    v128.store(at, f32x4.add(a, b));
    v128.store(at + half, f32x4.sub(a, b));
  }
}
