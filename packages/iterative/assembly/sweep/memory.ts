// The kernel's memory. src/graph/sweep/memory.ts says what each name holds.

export let dimension: i32 = 0;
export let depth: i32 = 0;
export let perWord: i32 = 0;
export let words: i32 = 0;
export let fields: i32 = 0;
export let capacity: i32 = 0;
export let stride: i32 = 0;
export let entries: i32 = 0;

export let tree: usize = 0; // f64[level][column, weight, centre, then each lower level]
export let rules: usize = 0; // i32[level][word]
export let tables: usize = 0; // i32[field][word][byte][value]
export let gathers: usize = 0; // u8[set of lanes][byte]
export let nodes: usize = 0; // f32 or i32[2][plane][node]
export let moves: usize = 0; // f32[lower level]

export let costs: usize = 0; // f64[entry]
export let members: usize = 0; // i32[entry][field]
