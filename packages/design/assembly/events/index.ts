// The tuned twin of src/search/event-sum.ts: sixteen lanes of weights go through the trellis at once.

export let states: i32 = 0;
export let inputs: i32 = 0;
export let labels: i32 = 0;
export let sweeps: i32 = 0;
export let next: usize = 0; // i32[branch]
export let label: usize = 0; // i32[branch]
export let weights: usize = 0; // f32[batch][label][16]
export let onward: usize = 0; // f32[state][16]
export let sums: usize = 0; // f32[16]

/** Stores at `target` the sum, over some branches, of weight times what lies beyond. */
// @inline
function gather(table: usize, first: i32, end: i32, target: usize): void {
  const labelOf = label;
  const nextOf = next;
  const values = onward;
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at = first << 2; at < end << 2; at += 4) {
    const weight = table + (load<i32>(labelOf + at) << 6);
    const beyond = values + (load<i32>(nextOf + at) << 6);
    a = f32x4.add(a, f32x4.mul(v128.load(weight), v128.load(beyond)));
    b = f32x4.add(b, f32x4.mul(v128.load(weight, 16), v128.load(beyond, 16)));
    c = f32x4.add(c, f32x4.mul(v128.load(weight, 32), v128.load(beyond, 32)));
    d = f32x4.add(d, f32x4.mul(v128.load(weight, 48), v128.load(beyond, 48)));
  }
  v128.store(target, a);
  v128.store(target, b, 16);
  v128.store(target, c, 32);
  v128.store(target, d, 48);
}

export function sum(batch: i32): void {
  const table = weights + ((batch * labels) << 6);
  const fan = inputs;
  memory.fill(onward, 0, states << 6);
  for (let at = 0; at < 64; at += 16) v128.store(onward + at, f32x4.splat(1));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let state = 1; state < states; state++) {
      gather(table, state * fan, (state + 1) * fan, onward + (state << 6));
    }
  }
  gather(table, 1, fan, sums);
}
