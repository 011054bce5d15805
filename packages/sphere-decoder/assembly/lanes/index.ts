// The tuned twin of `plainRun` in src/lanes/compile.ts. src/lanes/assemble.ts describes the code.
import { addProducts, findLeast, roughExp, ROW_BYTES } from './rows';

export let code: usize = 0; // i32[word]
export let rows: usize = 0; // f64[row][lane]
export let portCount: i32 = 0;
export let systemCount: i32 = 0;
export let systems: usize = 0; // i32[place]: the systems to run
export let starts: usize = 0; // i32[port]: the address of its array
export let offsets: usize = 0; // i32[port][system]
export let records: usize = 0; // i32[port][lane]: the address of the lane's record
export let room: usize = 0; // f64[], for the arrays that lie in another memory

const LANES: i32 = ROW_BYTES >> 3;

const enum Op {
  Read,
  Write,
  Sum,
  Least,
  Divide,
  Max,
  Root,
  Exp,
  Choose,
}

/** Runs the words from `from` up to `to` on the first `count` systems. */
export function run(from: i32, to: i32, count: i32): void {
  for (let first = 0; first < count; first += LANES) {
    for (let lane = 0; lane < LANES; lane++) {
      // Spare lanes repeat the last system.
      const system = load<i32>(systems + (min<i32>(first + lane, count - 1) << 2));
      for (let port = 0; port < portCount; port++) {
        const offset = load<i32>(offsets + ((port * systemCount + system) << 2));
        store<usize>(
          records + ((port * LANES + lane) << 2),
          load<usize>(starts + (port << 2)) + (offset << 3),
        );
      }
    }
    runGroup(code + (from << 2), code + (to << 2), rows);
  }
}

function runGroup(at: usize, to: usize, base: usize): void {
  while (at < to) {
    const op = load<i32>(at);
    const end = at + (load<i32>(at, 4) << 2);
    const result = base + load<i32>(at, 8);
    const detail = load<i32>(at, 12) << 3;
    if (op == Op.Sum) {
      addProducts(result, base, at + 16, at + 16 + detail, end);
      addProducts(result + 64, base + 64, at + 16, at + 16 + detail, end);
    } else if (op == Op.Least) {
      findLeast(result, base, at + 16, end);
      findLeast(result + 64, base + 64, at + 16, end);
    } else if (op == Op.Read) read(result, load<i32>(at, 16), detail);
    else if (op == Op.Write) write(base + load<i32>(at, 20), load<i32>(at, 16), detail);
    else
      applyEach(
        op,
        result,
        base + load<i32>(at, 16),
        base + load<i32>(at, 20),
        base + load<i32>(at, 24),
      );
    at = end;
  }
}

// @inline
function read(row: usize, port: i32, entry: i32): void {
  let lanes = records + port * LANES * 4;
  for (const end = row + ROW_BYTES; row < end; row += 32, lanes += 16) {
    const first = v128.load64_zero(load<usize>(lanes) + entry);
    const third = v128.load64_zero(load<usize>(lanes, 8) + entry);
    v128.store(row, v128.load64_lane(load<usize>(lanes, 4) + entry, first, 1));
    v128.store(row, v128.load64_lane(load<usize>(lanes, 12) + entry, third, 1), 16);
  }
}

// @inline
function write(row: usize, port: i32, entry: i32): void {
  let lanes = records + port * LANES * 4;
  for (const end = row + ROW_BYTES; row < end; row += 32, lanes += 16) {
    store<f64>(load<usize>(lanes) + entry, load<f64>(row));
    store<f64>(load<usize>(lanes, 4) + entry, load<f64>(row, 8));
    store<f64>(load<usize>(lanes, 8) + entry, load<f64>(row, 16));
    store<f64>(load<usize>(lanes, 12) + entry, load<f64>(row, 24));
  }
}

/** `b` and `c` mean nothing where the operation has fewer arguments. */
// @inline
function applyEach(op: Op, result: usize, a: usize, b: usize, c: usize): void {
  for (let at = 0; at < ROW_BYTES; at += 16) {
    let x = v128.load(a + at);
    if (op == Op.Max) x = f64x2.pmax(x, v128.load(b + at));
    else if (op == Op.Exp) x = roughExp(x);
    else if (op == Op.Divide) x = f64x2.div(x, v128.load(b + at));
    else if (op == Op.Root) x = f64x2.sqrt(x);
    else x = v128.bitselect(v128.load(b + at), v128.load(c + at), f64x2.lt(x, f64x2.splat(0)));
    v128.store(result + at, x);
  }
}
