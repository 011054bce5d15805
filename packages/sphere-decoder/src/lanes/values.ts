// A frame holds hundreds of small systems that all take the same arithmetic. The functions here
// write that arithmetic down once, as for a single system, and `compile` runs it on many side by
// side. What is known in advance is worked out at once, so zeros in a matrix cost nothing.

/** assembly/lanes numbers them alike. */
export const OP = {
  read: 0,
  write: 1,
  sum: 2,
  least: 3,
  add: 4,
  subtract: 5,
  multiply: 6,
  divide: 7,
  min: 8,
  max: 9,
  root: 10,
  exp: 11,
  choose: 12,
};

/** One step of the arithmetic. */
export interface Node {
  /** Rises in the order in which nodes are made, which is the order in which they run. */
  readonly id: number;
  readonly op: number;
  readonly args: readonly Value[];
  /** The same for every system. */
  readonly isSteady: boolean;
  /** The entry of a port, or the number of products that a sum adds before it subtracts the rest. */
  readonly detail: number;
  readonly port?: Port;
}

/** A number of each system, or one that is known in advance. */
export type Value = Node | number;
export type Pair = readonly [Value, Value];

let nodes = 0;

function node(op: number, args: Value[], detail = 0, port?: Port): Node {
  const isSteady = port?.isSteady ?? args.every((arg) => typeof arg === 'number' || arg.isSteady);
  return { id: nodes++, op, args, isSteady, detail, port };
}

/** An array that the arithmetic reads or writes. Each system has a record of `width` numbers in it. */
export class Port {
  /** Where the record of each system starts. */
  readonly offsets: Int32Array;
  readonly length: number;
  readonly isSteady: boolean;
  private array: Float64Array | undefined;

  /** @param recordOf Lets neighbours share a record. It never falls. */
  constructor(systems: number, width: number, recordOf = (system: number): number => system) {
    this.offsets = new Int32Array(systems).map((_, system) => width * recordOf(system));
    this.length = this.offsets[systems - 1] + width;
    this.isSteady = this.offsets[0] === this.offsets[systems - 1];
  }

  /** The port's own array, unless another has been put in its place. */
  get data(): Float64Array {
    return (this.array ??= new Float64Array(this.length));
  }

  set data(array: Float64Array) {
    this.array = array;
  }

  read(count: number): Value[] {
    return Array.from({ length: count }, (_, entry) => node(OP.read, [], entry, this));
  }

  write(value: Value, entry: number): Node {
    return node(OP.write, [value], entry, this);
  }
}

/** `start`, plus the products of some pairs, less those of others. */
export function sum(start: Value, added: readonly Pair[], taken: readonly Pair[] = []): Value {
  const args = [start];
  const counts = [added, taken].map((pairs, isTaken) => {
    for (const [a, b] of pairs) {
      if (a === 0 || b === 0) continue;
      if (typeof a === 'number' && typeof b === 'number' && typeof args[0] === 'number') {
        args[0] += isTaken ? -a * b : a * b;
      } else args.push(a, b);
    }
    return (args.length - 1) / 2;
  });
  if (args.length === 1) return args[0];
  const [first, a, b] = args;
  if (args.length === 3 && counts[0] === 1 && first === 0) {
    return a === 1 ? b : b === 1 ? a : apply(OP.multiply, a, b);
  }
  if (args.length === 3 && a === 1) return apply(counts[0] ? OP.add : OP.subtract, first, b);
  return node(OP.sum, args, counts[0]);
}

/** The least sum of a pair. */
export function least(pairs: readonly Pair[]): Value {
  if (pairs.length === 0) return Infinity;
  const [[a, b]] = pairs;
  if (pairs.length === 1) return a === 0 ? b : b === 0 ? a : apply(OP.add, a, b);
  if (pairs.length === 2 && b === 0 && pairs[1][1] === 0) return apply(OP.min, a, pairs[1][0]);
  const args = pairs.flat();
  if (args.some((arg) => typeof arg !== 'number')) return node(OP.least, args);
  return Math.min(...pairs.map(([x, y]) => Number(x) + Number(y)));
}

/** eˣ for x ≤ 0, to six digits where it matters beside 1. */
function roughExp(x: number): number {
  const t = (x < -64 ? -64 : x) * (1 / 256);
  let y = 1 + t * (1 + t * (1 / 2 + t * (1 / 6 + t * (1 / 24))));
  for (let i = 0; i < 8; i++) y *= y;
  return y;
}

/** The other operations on plain numbers. */
export const SCALAR: Record<number, (a: number, b: number, c: number) => number> = {
  [OP.add]: (a, b) => a + b,
  [OP.subtract]: (a, b) => a - b,
  [OP.multiply]: (a, b) => a * b,
  [OP.divide]: (a, b) => a / b,
  [OP.min]: (a, b) => (b < a ? b : a),
  [OP.max]: (a, b) => (a < b ? b : a),
  [OP.root]: Math.sqrt,
  [OP.exp]: roughExp,
  [OP.choose]: (a, b, c) => (a < 0 ? b : c),
};

function apply(op: number, ...args: Value[]): Value {
  const isKnown = args.every((arg) => typeof arg === 'number');
  return isKnown ? SCALAR[op](args[0], args[1], args[2]) : node(op, args);
}

export const add = (a: Value, b: Value): Value => least([[a, b]]);
export const subtract = (a: Value, b: Value): Value => sum(a, [], [[1, b]]);
export const multiply = (a: Value, b: Value): Value => sum(0, [[a, b]]);
export const divide = (a: Value, b: Value): Value => (a === 0 ? 0 : apply(OP.divide, a, b));
export const min = (values: readonly Value[]): Value => least(values.map((value) => [value, 0]));
export const max = (a: Value, b: Value): Value => apply(OP.max, a, b);
export const root = (a: Value): Value => apply(OP.root, a);
export const exp = (a: Value): Value => apply(OP.exp, a);
export const ifNegative = (a: Value, then: Value, or: Value): Value =>
  apply(OP.choose, a, then, or);
