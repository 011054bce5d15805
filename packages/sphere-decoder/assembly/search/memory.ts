// The kernel's memory. src/tuned/layout.ts lays it out and assigns these globals.

export let columnCount: i32 = 0;
export let stride: i32 = 0; // columnCount, rounded up to whole SIMD vectors
export let rows: i32 = 0;
export let vectors: i32 = 0;
export let span: i32 = 0;
export let labels: i32 = 0;
export let checkMask: i32 = 0;
export let nodeBudget: i32 = 0;
export let listCapacity: i32 = 0;
export let work: bool = false;
export let mayReorder: bool = false;
export let isComplex: bool = false;
export let isPaired: bool = false;
export let hasOutlines: bool = false;
export let isSwept: bool = false;

// The columns, as the host describes them.
export let firsts: usize = 0; // f64[column]
export let spacings: usize = 0; // f64[column]
export let sizes: usize = 0; // i32[column]
export let columnSyndromes: usize = 0; // i32[column]
export let tiers: usize = 0; // i32[column]
export let partners: usize = 0; // i32[column]
export let ranges: usize = 0; // i32[column][partner's index][first, last]

// The problem and its factors.
export let columns: usize = 0; // Column[column]
export let matrices: usize = 0; // f64[matrix][column][row]
export let levels: usize = 0; // Level[matrix][level]
export let coupling: usize = 0; // f64[matrix][column][level]
export let originals: usize = 0; // f64[GROUP][column][row]
export let received: usize = 0; // f64[vector][row]

// Results.
export let points: usize = 0; // i32[column][vector]
export let syndromes: usize = 0; // i32[vector]
export let distances: usize = 0; // f64[vector]
export let margins: usize = 0; // f64[vector]
export let listedLabels: usize = 0; // i32[place]
export let listedDistances: usize = 0; // f64[place]
export let listedPoints: usize = 0; // i32[column][place]
export let pointSyndromes: usize = 0; // i32[place]
export let pointDistances: usize = 0; // f64[place]
export let nodesOfVector: usize = 0; // f64[vector]
export let tree: usize = 0; // f64[level][column, weight, centre, then each lower level]
export let nodes: usize = 0; // f64
export let limitHits: usize = 0; // f64
export let listBound: usize = 0; // f64

// Scratch of the depth-first search.
export let places: usize = 0; // i32[label]
export let indices: usize = 0; // i32[column]
export let centres: usize = 0; // f64[level][lower level]
export let sums: usize = 0; // i32[32]

// Scratch of the screen.
export let lanes: usize = 0; // f32[row, then level from the top][vector of the block]
export let taps: usize = 0; // f32[level from the top][row, then higher level from the top]
export let slicers: usize = 0; // Slicer[level from the top]
export let tallies: usize = 0; // Tally[quarter of the block]
export let twoCentres: usize = 0; // f64[level][vector of the two]
export let unsettled: usize = 0; // i32[vector]

// Scratch of the sweep.
export let pairs: usize = 0; // Pair[column][pair of values]
export let queries: usize = 0; // Query[CHUNK]
export let sweptNodes: usize = 0; // (Node, f64[stride])[level][CHUNK]
export let picks: usize = 0; // Pick[level][picksPerLevel]
export let picksPerLevel: i32 = 0;
export let indexBits: i32 = 0;
