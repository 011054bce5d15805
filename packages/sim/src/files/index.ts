export { readText } from './read-text.js';
export { requireWritable, writeAtomically } from './write-atomically.js';
