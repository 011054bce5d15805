// The kernel's memory. src/nonbinary/memory.ts says what each array holds.

export let size: i32 = 0;
export let width: i32 = 0;
export let stride: i32 = 0;

export let products: usize = 0; // u8[coefficient][symbol]
export let nodeStarts: usize = 0; // i32[node]
export let edgeNodes: usize = 0; // i32[edge]
export let edgeChecks: usize = 0; // i32[edge]
export let edgeShifts: usize = 0; // i32[edge]
export let edgeCoefficients: usize = 0; // i32[edge]
export let nextInCheck: usize = 0; // i32[edge]

export let labels: usize = 0; // i32[entry of a list]
export let weights: usize = 0; // f32[entry]
export let terms: usize = 0; // u8[entry][edge of the node]
export let starts: usize = 0; // i32[node]
export let counts: usize = 0; // i32[node]
export let omitted: usize = 0; // f32[node]
export let held: usize = 0; // u8[check]

export let spectra: usize = 0; // f32[edge][term]
export let beliefs: usize = 0; // f32[entry of a list]
export let totals: usize = 0; // f32[node]
export let incoming: usize = 0; // f32[edge of the node][term]
