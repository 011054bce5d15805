// The kernel's memory. src/soft/tree.ts lays it out, and says what each array holds.

export let columnCount: i32 = 0;
export let bits: i32 = 0;
export let values: usize = 0;
export let words: usize = 0;

export let tree: usize = 0;
export let levels: usize = 0;
export let places: usize = 0;
export let centres: usize = 0;

export let priors: usize = 0;
export let low: usize = 0;
export let high: usize = 0;
export let llrs: usize = 0;
export let status: usize = 0;
