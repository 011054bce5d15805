// The Walsh–Hadamard transform, with the additions of src/nonbinary/plain-passing.ts. Its first four
// stages work on 16 numbers in registers, so that a caller can compute those on the way. They
// transpose them, and so a spectrum is stored with the lowest two pairs of index bits swapped.

// @inline
export function firstStages(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  const p = f32x4.add(f32x4.add(a, b), f32x4.add(c, d));
  const q = f32x4.add(f32x4.sub(a, b), f32x4.sub(c, d));
  const r = f32x4.sub(f32x4.add(a, b), f32x4.add(c, d));
  const s = f32x4.sub(f32x4.sub(a, b), f32x4.sub(c, d));
  const lowFirst = v128.shuffle<f32>(p, q, 0, 4, 1, 5);
  const highFirst = v128.shuffle<f32>(p, q, 2, 6, 3, 7);
  const lowSecond = v128.shuffle<f32>(r, s, 0, 4, 1, 5);
  const highSecond = v128.shuffle<f32>(r, s, 2, 6, 3, 7);
  a = v128.shuffle<f64>(lowFirst, lowSecond, 0, 2);
  b = v128.shuffle<f64>(lowFirst, lowSecond, 1, 3);
  c = v128.shuffle<f64>(highFirst, highSecond, 0, 2);
  d = v128.shuffle<f64>(highFirst, highSecond, 1, 3);
  v128.store(at, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
  v128.store(at, f32x4.add(f32x4.sub(a, b), f32x4.sub(c, d)), 16);
  v128.store(at, f32x4.sub(f32x4.add(a, b), f32x4.add(c, d)), 32);
  v128.store(at, f32x4.sub(f32x4.sub(a, b), f32x4.sub(c, d)), 48);
}

function anyStages(start: usize, bytes: usize): void {
  for (let gap: usize = 64; gap < bytes; gap <<= 1) {
    for (let block = start; block < start + bytes; block += 2 * gap) {
      for (let at = block; at < block + gap; at += 16) {
        const a = v128.load(at);
        const b = v128.load(at + gap);
        v128.store(at, f32x4.add(a, b));
        v128.store(at + gap, f32x4.sub(a, b));
      }
    }
  }
}

// Offsets that are written out cost no arithmetic, and so the largest field has loops of its own.

// @inline
function middleStages(at: usize): void {
  const a = v128.load(at);
  const b = v128.load(at, 64);
  const c = v128.load(at, 128);
  const d = v128.load(at, 192);
  v128.store(at, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
  v128.store(at, f32x4.add(f32x4.sub(a, b), f32x4.sub(c, d)), 64);
  v128.store(at, f32x4.sub(f32x4.add(a, b), f32x4.add(c, d)), 128);
  v128.store(at, f32x4.sub(f32x4.sub(a, b), f32x4.sub(c, d)), 192);
}

// @inline
function lastStages(at: usize): void {
  const a = v128.load(at);
  const b = v128.load(at, 256);
  const c = v128.load(at, 512);
  const d = v128.load(at, 768);
  v128.store(at, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
  v128.store(at, f32x4.add(f32x4.sub(a, b), f32x4.sub(c, d)), 256);
  v128.store(at, f32x4.sub(f32x4.add(a, b), f32x4.add(c, d)), 512);
  v128.store(at, f32x4.sub(f32x4.sub(a, b), f32x4.sub(c, d)), 768);
}

/** Ends the transform of `bytes` bytes: 16, 32, 64, 128 or 256 numbers. */
export function laterStages(start: usize, bytes: usize): void {
  if (bytes != 1024) return anyStages(start, bytes);
  for (let at = start; at < start + 1024; at += 256) {
    middleStages(at);
    middleStages(at + 16);
    middleStages(at + 32);
    middleStages(at + 48);
  }
  for (let at = start; at < start + 256; at += 32) {
    lastStages(at);
    lastStages(at + 16);
  }
}
