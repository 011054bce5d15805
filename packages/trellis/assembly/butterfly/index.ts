// The tuned twin of src/viterbi/plain.ts for a binary shift register, where states 2j and 2j + 1
// lead to j and j + states/2. A "quad" is two such butterflies side by side, one in each lane.
// The sums are the plain ones, in double precision, and ties go to the even state.

export let states: i32 = 0;
export let labels: i32 = 0;
export let steps: i32 = 0;
export let pairCount: i32 = 0;

export let metrics: usize = 0; // f64[step][label]
export let costs: usize = 0; // f64[2][state], before even steps and before odd ones
export let maskOf: usize = 0; // i32[step], an index into masks, or −1
export let masks: usize = 0; // u8[mask][branch]
export let label: usize = 0; // i32[branch]
export let entering: usize = 0; // i32[state][the branch from the even state, from the odd one]

export let pairs: usize = 0; // i32[pair][2], the label pairs that quads need, times 8
export let pairMetrics: usize = 0; // f64[pair][2], their metrics in this step
export let wiring: usize = 0; // i32[quad][even→low, odd→low, even→high, odd→high], pairs times 16
export let decisions: usize = 0; // u8[step][quad], bits low, low + 1, high, high + 1: the odd state won

export let pathInputs: usize = 0; // i32[step]
export let pathLabels: usize = 0; // i32[step]

// @inline
function gatherPairs(row: usize): void {
  const table = pairMetrics;
  for (let pair = 0, list = pairs, count = pairCount; pair < count; pair++, list += 8) {
    const low = v128.load64_zero(row + load<i32>(list));
    v128.store(table + (pair << 4), v128.load64_lane(row + load<i32>(list, 4), low, 1));
  }
}

/**
 * Takes one quad, and returns its four decisions. In a `mirrored` trellis
 * the branches that cross in a butterfly share a label, and so do the two that do not.
 */
// @inline
function quad(
  before: usize,
  wires: usize,
  table: usize,
  low: usize,
  high: usize,
  mirrored: bool,
): i32 {
  const first = v128.load(before);
  const second = v128.load(before, 16);
  const even = v128.shuffle<f64>(first, second, 0, 2);
  const odd = v128.shuffle<f64>(first, second, 1, 3);
  const straight = v128.load(table + load<i32>(wires));
  const crossed = v128.load(table + load<i32>(wires, 4));
  const evenLow = f64x2.add(even, straight);
  const oddLow = f64x2.add(odd, crossed);
  const evenHigh = f64x2.add(even, mirrored ? crossed : v128.load(table + load<i32>(wires, 8)));
  const oddHigh = f64x2.add(odd, mirrored ? straight : v128.load(table + load<i32>(wires, 12)));
  v128.store(low, f64x2.pmin(evenLow, oddLow));
  v128.store(high, f64x2.pmin(evenHigh, oddHigh));
  return i32x4.bitmask(
    i16x8.narrow_i32x4_s(f64x2.lt(oddLow, evenLow), f64x2.lt(oddHigh, evenHigh)),
  );
}

function stepQuads(before: usize, after: usize, decided: usize): void {
  const table = pairMetrics;
  const half = states << 2;
  for (
    let wires = wiring, end = after + half;
    after < end;
    before += 32, wires += 16, after += 16
  ) {
    store<u8>(decided++, quad(before, wires, table, after, after + half, false));
  }
}

/** Four quads at a time, for a mirrored trellis of 16 states or more. */
function stepMirrored(before: usize, after: usize, decided: usize): void {
  const table = pairMetrics;
  const half = states << 2;
  const end = after + half;
  let wires = wiring;
  do {
    const high = after + half;
    store<u8>(decided, quad(before, wires, table, after, high, true));
    store<u8>(decided, quad(before + 32, wires + 16, table, after + 16, high + 16, true), 1);
    store<u8>(decided, quad(before + 64, wires + 32, table, after + 32, high + 32, true), 2);
    store<u8>(decided, quad(before + 96, wires + 48, table, after + 48, high + 48, true), 3);
    before += 128;
    wires += 64;
    after += 64;
    decided += 4;
  } while (after < end);
}

function totalOf(branch: i32, before: usize, row: usize, flags: usize): f64 {
  if (!load<u8>(flags + branch)) return Infinity;
  const metric = load<f64>(row + (load<i32>(label + (branch << 2)) << 3));
  return load<f64>(before + ((branch >> 1) << 3)) + metric;
}

function quadOf(state: i32): i32 {
  return (state & ((states >> 1) - 1)) >> 1;
}

function bitOf(state: i32): i32 {
  return (state & 1) | ((<i32>(state >= states >> 1)) << 1);
}

function stepFlagged(before: usize, row: usize, after: usize, decided: usize, flags: usize): void {
  memory.fill(decided, 0, states >> 2);
  for (let state = 0; state < states; state++) {
    const even = totalOf(load<i32>(entering + (state << 3)), before, row, flags);
    const odd = totalOf(load<i32>(entering + (state << 3), 4), before, row, flags);
    store<f64>(after + (state << 3), odd < even ? odd : even);
    const at = decided + quadOf(state);
    store<u8>(at, (<i32>load<u8>(at)) | ((<i32>(odd < even)) << bitOf(state)));
  }
}

export function forward(mirrored: bool): void {
  for (let step = 0; step < steps; step++) {
    const before = costs + (((step & 1) * states) << 3);
    const after = costs + (((~step & 1) * states) << 3);
    const row = metrics + ((step * labels) << 3);
    const decided = decisions + step * (states >> 2);
    const mask = load<i32>(maskOf + (step << 2));
    if (mask >= 0) {
      stepFlagged(before, row, after, decided, masks + mask * 2 * states);
      continue;
    }
    gatherPairs(row);
    if (mirrored && states >= 16) inline.always(stepMirrored(before, after, decided));
    else inline.always(stepQuads(before, after, decided));
  }
}

/** Writes the best path that ends in `state`, and returns the state where it starts. */
export function traceBack(state: i32): i32 {
  for (let step = steps - 1; step >= 0; step--) {
    const byte = <i32>load<u8>(decisions + step * (states >> 2) + inline.always(quadOf(state)));
    const odd = (byte >> inline.always(bitOf(state))) & 1;
    const branch = load<i32>(entering + (state << 3) + (odd << 2));
    store<i32>(pathInputs + (step << 2), branch & 1);
    store<i32>(pathLabels + (step << 2), load<i32>(label + (branch << 2)));
    state = ((state << 1) & (states - 1)) | odd;
  }
  return state;
}
