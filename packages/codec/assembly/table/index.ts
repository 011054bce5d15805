// The tuned twin of src/decode/table-detector.ts. A place is `use * columnCount + column`.

export let steps: i32 = 0;
export let tx: i32 = 0;
export let uses: i32 = 0;
export let rx: i32 = 0;
export let coherence: i32 = 0;
export let labels: i32 = 0;
export let size: i32 = 0; // members of a subset
export let columnCount: i32 = 0; // distinct columns at one use

export let columns: usize = 0; // f64x2[place][tx]
export let columnOf: usize = 0; // place[label][member][use]
export let gains: usize = 0; // f64x2[block][rx][tx]
export let samples: usize = 0; // f64x2[step][use][rx]
export let faded: usize = 0; // f64x2[place][rx]
export let fadedBy: usize = 0; // block[use]
export let parts: usize = 0; // f64[place][step of the block]
export let metrics: usize = 0; // f64[step of the block][label]
export let chosen: usize = 0; // label[step]
export let members: usize = 0; // i32[step]

// @inline
function fade(gain: usize, column: usize, antennas: i32): v128 {
  let sum = f64x2.splat(0);
  for (let at = 0; at < antennas << 4; at += 16) {
    const x = v128.load(column + at);
    const turned = f64x2.mul(v128.shuffle<f64>(x, x, 1, 0), f64x2(-1, 1));
    const term = f64x2.add(
      f64x2.mul(v128.load64_splat(gain + at), x),
      f64x2.mul(v128.load64_splat(gain + at, 8), turned),
    );
    sum = f64x2.add(sum, term);
  }
  return sum;
}

// @inline
function square(error: v128): v128 {
  return f64x2.mul(error, error);
}

// @inline
function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Writes the distance from one received column to every distinct column of that use. */
function measureColumns(time: i32, use: i32, part: usize): void {
  const block = time / coherence;
  const bytes = rx << 4;
  const start = faded + use * columnCount * bytes;
  const end = start + columnCount * bytes;
  if (load<i32>(fadedBy + (use << 2)) != block) {
    store<i32>(fadedBy + (use << 2), block);
    let column = columns + ((use * columnCount * tx) << 4);
    for (let at = start; at < end; column += tx << 4) {
      for (let r = 0; r < rx; r++, at += 16) {
        v128.store(at, fade(gains + (((block * rx + r) * tx) << 4), column, tx));
      }
    }
  }
  const y = samples + time * bytes;
  const first = v128.load(y);
  for (let x = start; x < end; x += bytes, part += 64) {
    let sum = square(f64x2.sub(first, v128.load(x)));
    if (bytes > 16) sum = f64x2.add(sum, square(f64x2.sub(v128.load(y, 16), v128.load(x, 16))));
    for (let at = 32; at < bytes; at += 16) {
      sum = f64x2.add(sum, square(f64x2.sub(v128.load(y + at), v128.load(x + at))));
    }
    store<f64>(part, sumLanes(sum));
  }
}

// @inline
function scatter(pair: v128, at: usize, row: i32): void {
  store<f64>(at, f64x2.extract_lane(pair, 0));
  store<f64>(at + row, f64x2.extract_lane(pair, 1));
}

/** Fills `metrics` for the eight steps from `first` on. */
export function measure(first: i32): void {
  for (let use = 0; use < uses; use++) {
    if (first == 0) store<i32>(fadedBy + (use << 2), -1);
    for (let lane = 0; lane < 8 && first + lane < steps; lane++) {
      measureColumns(
        (first + lane) * uses + use,
        use,
        parts + ((use * columnCount) << 6) + (lane << 3),
      );
    }
  }
  const base = parts;
  const row = labels << 3;
  const pointBytes = uses << 2;
  const subsetBytes = size * pointBytes;
  let point = columnOf;
  for (let target = metrics, last = metrics + row; target < last; target += 8) {
    let leastA = f64x2.splat(Infinity);
    let leastB = leastA;
    let leastC = leastA;
    let leastD = leastA;
    for (const end = point + subsetBytes; point < end; point += pointBytes) {
      let part = base + (load<i32>(point) << 6);
      let a = v128.load(part);
      let b = v128.load(part, 16);
      let c = v128.load(part, 32);
      let d = v128.load(part, 48);
      for (let at = 4; at < pointBytes; at += 4) {
        part = base + (load<i32>(point + at) << 6);
        a = f64x2.add(a, v128.load(part));
        b = f64x2.add(b, v128.load(part, 16));
        c = f64x2.add(c, v128.load(part, 32));
        d = f64x2.add(d, v128.load(part, 48));
      }
      leastA = f64x2.pmin(leastA, a);
      leastB = f64x2.pmin(leastB, b);
      leastC = f64x2.pmin(leastC, c);
      leastD = f64x2.pmin(leastD, d);
    }
    scatter(leastA, target, row);
    scatter(leastB, target + 2 * row, row);
    scatter(leastC, target + 4 * row, row);
    scatter(leastD, target + 6 * row, row);
  }
}

function distanceTo(point: i32, step: i32): f64 {
  let total: f64 = 0;
  for (let use = 0; use < uses; use++) {
    const time = step * uses + use;
    const column = columns + ((load<i32>(columnOf + ((point * uses + use) << 2)) * tx) << 4);
    const matrix = gains + (((time / coherence) * rx * tx) << 4);
    let sum = f64x2.splat(0);
    for (let r = 0; r < rx; r++) {
      const y = v128.load(samples + ((time * rx + r) << 4));
      sum = f64x2.add(sum, square(f64x2.sub(y, fade(matrix + ((r * tx) << 4), column, tx))));
    }
    total += sumLanes(sum);
  }
  return total;
}

export function readMembers(): void {
  for (let step = 0; step < steps && size > 1; step++) {
    const subset = load<i32>(chosen + (step << 2)) * size;
    let least = Infinity;
    for (let member = 0; member < size; member++) {
      const distance = distanceTo(subset + member, step);
      if (distance >= least) continue;
      least = distance;
      store<i32>(members + (step << 2), member);
    }
  }
}
