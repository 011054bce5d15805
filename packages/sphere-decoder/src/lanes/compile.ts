import type { Engine } from '@stc/core';
import { buildTwin, f64, i32, kernel } from '@stc/core/kernel';
import { code as lanesCode } from '../generated/lanes.js';
import { assemble, LANES, type Program } from './assemble.js';
import { OP, SCALAR, type Node } from './values.js';

/** Runs the arithmetic on all systems, or on those listed. The records of others may hold anything. */
export type Run = (systems?: Int32Array) => void;

const lanesKernel = kernel<{ run(from: number, to: number, count: number): void }>(lanesCode);

/** Prepares the arithmetic that leads to these writes. Both engines round alike. */
export function compile(writes: readonly Node[], engine?: Engine): Run {
  if (writes.length === 0) return () => {};
  const program = assemble(writes);
  const all = program.ports[0].offsets.map((_, system) => system);
  const run = buildTwin(
    engine,
    () => tunedRun(program, all.length),
    () => plainRun(program),
  );
  return (systems = all) => systems.length > 0 && run(systems);
}

function tunedRun(program: Program, count: number): (systems: Int32Array) => void {
  const { code, steadyEnd, rows, ports, written } = program;
  const { calls, arrays } = lanesKernel.instantiate({
    code: i32(code),
    rows: f64(rows),
    portCount: ports.length,
    systemCount: count,
    systems: i32(count),
    starts: i32(ports.length),
    offsets: i32(ports.length * count),
    records: i32(ports.length * LANES),
    room: f64(ports.reduce((total, { length }) => total + length, 0)),
  });
  let end = 0;
  const rooms = ports.map(({ length }) => arrays.room.subarray(end, (end += length)));
  ports.forEach(({ offsets }, i) => arrays.offsets.set(offsets, i * count));
  return (systems) => {
    arrays.systems.set(systems);
    ports.forEach((port, i) => {
      const { data, length } = port;
      const isNear = data.buffer === rooms[i].buffer;
      if (!isNear && !written.has(port)) rooms[i].set(data.subarray(0, length));
      arrays.starts[i] = (isNear ? data : rooms[i]).byteOffset;
    });
    calls.run(0, steadyEnd, Math.min(systems.length, LANES));
    calls.run(steadyEnd, code.length, systems.length);
    ports.forEach((port, i) => {
      if (written.has(port) && port.data.buffer !== rooms[i].buffer) port.data.set(rooms[i]);
    });
  };
}

/** The plain twin of assembly/lanes. */
function plainRun({ code, steadyEnd, rows, ports }: Program): (systems: Int32Array) => void {
  const results = new Float64Array(LANES);

  function run(from: number, to: number, systems: Int32Array, first: number): void {
    for (let at = from, end; at < to; at = end) {
      const [op, result, detail] = [code[at], code[at + 2] >> 3, code[at + 3]];
      end = at + code[at + 1];
      at += 4;
      if (op === OP.read || op === OP.write) {
        const { data, offsets } = ports[code[at]];
        for (let lane = 0; lane < LANES; lane++) {
          const entry = offsets[systems[Math.min(first + lane, systems.length - 1)]] + detail;
          if (op === OP.read) rows[result + lane] = data[entry];
          else data[entry] = rows[(code[at + 1] >> 3) + lane];
        }
        continue;
      }
      if (op === OP.sum) addProducts(at, at + 2 * detail, end);
      else if (op === OP.least) findLeast(at, end);
      else applyEach(SCALAR[op], at, end);
      for (let lane = 0; lane < LANES; lane++) rows[result + lane] = results[lane];
    }
  }

  function addProducts(at: number, lastAdded: number, end: number): void {
    for (let lane = 0; lane < LANES; lane++) results[lane] = rows[(code[at] >> 3) + lane];
    for (at++; at < end; at += 2) {
      const [a, b, sign] = [code[at] >> 3, code[at + 1] >> 3, at < lastAdded ? 1 : -1];
      for (let lane = 0; lane < LANES; lane++)
        results[lane] += sign * rows[a + lane] * rows[b + lane];
    }
  }

  function findLeast(at: number, end: number): void {
    for (let lane = 0; lane < LANES; lane++) results[lane] = Infinity;
    for (; at < end; at += 2) {
      const [a, b] = [code[at] >> 3, code[at + 1] >> 3];
      for (let lane = 0; lane < LANES; lane++) {
        const both = rows[a + lane] + rows[b + lane];
        if (both < results[lane]) results[lane] = both;
      }
    }
  }

  function applyEach(operation: (typeof SCALAR)[number], at: number, end: number): void {
    const [a, b, c] = [code[at] >> 3, code[Math.min(at + 1, end - 1)] >> 3, code[end - 1] >> 3];
    for (let lane = 0; lane < LANES; lane++) {
      results[lane] = operation(rows[a + lane], rows[b + lane], rows[c + lane]);
    }
  }

  return (systems) => {
    run(0, steadyEnd, systems, 0);
    for (let first = 0; first < systems.length; first += LANES) {
      run(steadyEnd, code.length, systems, first);
    }
  };
}
