import { OP, type Node, type Port, type Value } from './values.js';

/** Systems that run side by side. A row holds one number of each. */
export const LANES = 16;

/** Arithmetic as instructions on rows. */
export interface Program {
  /**
   * An instruction is its operation, its length, the row of its result, its node's `detail`, and
   * then its port or the rows of its arguments, or both. Rows are offsets in bytes.
   */
  readonly code: Int32Array;
  /** The instructions before this word are the same for all systems, and run once. */
  readonly steadyEnd: number;
  /** The constants in their rows, and room for all others. */
  readonly rows: Float64Array;
  readonly ports: readonly Port[];
  readonly written: ReadonlySet<Port>;
}

/** The nodes that the writes need, in the order in which they run. */
function schedule(writes: readonly Node[]): Node[] {
  const needed = new Set(writes);
  for (const { args } of needed)
    for (const arg of args) if (typeof arg !== 'number') needed.add(arg);
  return [...needed].sort((a, b) => Number(b.isSteady) - Number(a.isSteady) || a.id - b.id);
}

/** Gives each value a row, and takes the row back after its last use, so that few rows are in use. */
export function assemble(writes: readonly Node[]): Program {
  const nodes = schedule(writes);
  const lastUser = new Map<Value, Node>();
  const rowOf = new Map<Value, number>();
  for (const node of nodes) {
    for (const arg of node.args) {
      if (typeof arg !== 'number') lastUser.set(arg, node);
      else if (!rowOf.has(arg)) rowOf.set(arg, rowOf.size);
    }
  }
  const constants = [...rowOf.keys()] as number[];
  const ports = [...new Set(nodes.flatMap(({ port }) => port ?? []))];
  const code: number[] = [];
  const free: number[] = [];
  let [count, steadyEnd] = [constants.length, 0];
  for (const node of nodes) {
    const { op, args, port, detail, isSteady } = node;
    for (const arg of args) {
      // A steady value must outlast every group of systems that reads it.
      if (lastUser.get(arg) !== node || (arg as Node).isSteady !== isSteady) continue;
      lastUser.delete(arg);
      free.push(rowOf.get(arg)!);
    }
    const row = op === OP.write ? 0 : (free.pop() ?? count++);
    rowOf.set(node, row);
    code.push(op, 4 + Number(port !== undefined) + args.length, 8 * LANES * row, detail);
    if (port) code.push(ports.indexOf(port));
    for (const arg of args) code.push(8 * LANES * rowOf.get(arg)!);
    if (isSteady) steadyEnd = code.length;
  }
  const rows = new Float64Array(count * LANES);
  constants.forEach((value, row) => rows.fill(value, row * LANES, (row + 1) * LANES));
  const written = new Set(writes.map(({ port }) => port!));
  return { code: Int32Array.from(code), steadyEnd, rows, ports, written };
}
