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
  Add,
  Subtract,
  Multiply,
  Divide,
  Min,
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
    runGroup(code + (from << 2), code + (to << 2), rows, count - first > LANES / 2);
  }
}

/** The long operations leave out the second half of a row where no system lies in it. */
function runGroup(at: usize, to: usize, base: usize, isFull: bool): void {
  while (at < to) {
    const op = load<i32>(at);
    const end = at + (load<i32>(at, 4) << 2);
    const result = base + load<i32>(at, 8);
    const detail = load<i32>(at, 12) << 3;
    switch (op) {
      case Op.Read:
        read(result, load<i32>(at, 16), detail);
        break;
      case Op.Write:
        write(base + load<i32>(at, 20), load<i32>(at, 16), detail, isFull);
        break;
      case Op.Sum:
        addProducts(result, base, at + 16, at + 16 + detail, end);
        if (isFull) addProducts(result + 64, base + 64, at + 16, at + 16 + detail, end);
        break;
      case Op.Least:
        findLeast(result, base, at + 16, end);
        if (isFull) findLeast(result + 64, base + 64, at + 16, end);
        break;
      // Each case is inlined with its operation known.
      case Op.Add:
        applyEach(Op.Add, result, base, at);
        break;
      case Op.Subtract:
        applyEach(Op.Subtract, result, base, at);
        break;
      case Op.Multiply:
        applyEach(Op.Multiply, result, base, at);
        break;
      case Op.Divide:
        applyEach(Op.Divide, result, base, at);
        break;
      case Op.Min:
        applyEach(Op.Min, result, base, at);
        break;
      case Op.Max:
        applyEach(Op.Max, result, base, at);
        break;
      case Op.Root:
        applyEach(Op.Root, result, base, at);
        break;
      case Op.Exp:
        applyEach(Op.Exp, result, base, at);
        break;
      default:
        applyEach(Op.Choose, result, base, at);
    }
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
function write(row: usize, port: i32, entry: i32, isFull: bool): void {
  let lanes = records + port * LANES * 4;
  for (const end = row + (isFull ? ROW_BYTES : ROW_BYTES / 2); row < end; row += 32, lanes += 16) {
    store<f64>(load<usize>(lanes) + entry, load<f64>(row));
    store<f64>(load<usize>(lanes, 4) + entry, load<f64>(row, 8));
    store<f64>(load<usize>(lanes, 8) + entry, load<f64>(row, 16));
    store<f64>(load<usize>(lanes, 12) + entry, load<f64>(row, 24));
  }
}

/** `b` and `c` mean nothing where the operation has fewer arguments. */
// @inline
function applyEach(op: Op, result: usize, base: usize, at: usize): void {
  const a = base + load<i32>(at, 16);
  const b = base + load<i32>(at, 20);
  const c = base + load<i32>(at, 24);
  v128.store(result, apply(op, v128.load(a), b, c));
  v128.store(result, apply(op, v128.load(a, 16), b + 16, c + 16), 16);
  v128.store(result, apply(op, v128.load(a, 32), b + 32, c + 32), 32);
  v128.store(result, apply(op, v128.load(a, 48), b + 48, c + 48), 48);
  v128.store(result, apply(op, v128.load(a, 64), b + 64, c + 64), 64);
  v128.store(result, apply(op, v128.load(a, 80), b + 80, c + 80), 80);
  v128.store(result, apply(op, v128.load(a, 96), b + 96, c + 96), 96);
  v128.store(result, apply(op, v128.load(a, 112), b + 112, c + 112), 112);
}

// @inline
function apply(op: Op, x: v128, b: usize, c: usize): v128 {
  if (op == Op.Root) return f64x2.sqrt(x);
  if (op == Op.Exp) return roughExp(x);
  const y = v128.load(b);
  if (op == Op.Add) return f64x2.add(x, y);
  if (op == Op.Subtract) return f64x2.sub(x, y);
  if (op == Op.Multiply) return f64x2.mul(x, y);
  if (op == Op.Divide) return f64x2.div(x, y);
  if (op == Op.Min) return f64x2.pmin(x, y);
  if (op == Op.Max) return f64x2.pmax(x, y);
  return v128.bitselect(y, v128.load(c), f64x2.lt(x, f64x2.splat(0)));
}
