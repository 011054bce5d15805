// File helpers for Node, apart from `@stc/sim/node` so that they load without the simulator.
export { readText } from '../node/files/read-text.js';
export { requireWritable, writeAtomically } from '../node/files/write-atomically.js';
