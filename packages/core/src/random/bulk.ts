import { code } from '../generated/random.js';
import { f64, i32, kernel, type Arrays } from '../kernel/index.js';
import { EDGES } from './ziggurat.js';

/** Words that one call of the kernel can make. */
export const CHUNK = 2048;

interface Calls {
  /** Fills `words` with the stream's groups of 16 words, from group `first` on. */
  drawWords(purpose: number, lap: number, first: number, groups: number): void;
  /** Turns `words[from…to)` into `normals`; lists in `misses`, and counts, those that need a test. */
  drawNormals(from: number, to: number, deviation: number): number;
}

const layout = {
  key: i32(5),
  edges: f64(EDGES),
  words: i32(CHUNK),
  normals: f64(CHUNK),
  misses: i32(CHUNK),
};

export interface Bulk {
  readonly calls: Calls;
  readonly arrays: Arrays<typeof layout>;
}

let shared: Bulk | undefined;

/** The one instance of the random kernel. It keeps nothing between draws. */
export function bulk(): Bulk {
  return (shared ??= kernel<Calls>(code).instantiate(layout));
}
