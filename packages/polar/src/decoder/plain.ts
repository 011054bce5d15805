// The list decoder of Tal and Vardy, on LLRs as in Balatsoukas-Stimming, Bastani Parizi and Burg.
// All paths go through the tree in step. A path that splits copies no LLRs: for each node above it,
// it only notes the path whose values it goes on from.
import { PERIOD } from '../construction.js';
import { FREE, FROZEN, type ListSearch } from './tree.js';

export function plainSearch(kinds: Uint8Array, list: number): ListSearch {
  const length = kinds.length / 2;
  const height = 31 - Math.clz32(length);
  // A node at level l has 2^l outputs. Arrays are [output][path].
  const levels = Array.from({ length: height + 1 }, (_, level) => ({
    llrs: new Float32Array(list << level),
    bits: new Uint8Array(list << level),
    origins: new Uint8Array(list),
  }));
  const leaf = levels[0];
  const paths = Uint8Array.from({ length: list }, (_, path) => path);
  const [metrics, flipped] = [new Float32Array(list), new Float32Array(list)];
  /** Bit r is the sum of the path's information bits at inputs of the form r + k·PERIOD. */
  const sums = new Uint8Array(list);
  const [received, words] = [new Float32Array(length), new Int32Array(length)];

  function pay(path: number, llr: number, bit: number): void {
    metrics[path] += Math.max(bit ? llr : -llr, 0);
  }

  /** Each path takes the likelier bit. The other bit is taken too while that beats the worst path. */
  function split(bits: Uint8Array): void {
    for (const path of paths) {
      bits[path] = Number(leaf.llrs[path] < 0);
      flipped[path] = metrics[path] + Math.abs(leaf.llrs[path]);
    }
    for (;;) {
      let [best, worst] = [0, 0];
      for (const path of paths) {
        if (flipped[path] < flipped[best]) best = path;
        if (metrics[path] > metrics[worst]) worst = path;
      }
      if (flipped[best] >= metrics[worst]) return;
      metrics[worst] = flipped[best];
      flipped[worst] = flipped[best] = Infinity;
      bits[worst] = bits[best] ^ 1;
      sums[worst] = sums[best];
      for (const { origins } of levels) origins[worst] = origins[best];
    }
  }

  function decideInput(input: number, bits: Uint8Array): void {
    const place = input % PERIOD;
    if (kinds[length + input] === FREE) {
      split(bits);
      for (const path of paths) sums[path] ^= bits[path] << place;
    } else {
      for (const path of paths)
        pay(path, leaf.llrs[path], (bits[path] = (sums[path] >> place) & 1));
    }
  }

  /** Turns the LLRs of the node's level into its bits. */
  function visit(node: number, level: number): void {
    const { llrs, bits, origins } = levels[level];
    if (kinds[node] === FROZEN) {
      for (let i = 0; i < llrs.length; i++) pay(i % list, llrs[i], (bits[i] = 0));
      return;
    }
    if (level === 0) return decideInput(node - length, bits);
    const child = levels[level - 1];
    const half = child.llrs.length;
    for (let i = 0; i < half; i++) {
      const [a, b] = [llrs[i], llrs[half + i]];
      child.llrs[i] = Math.min(Math.abs(a), Math.abs(b)) * (a < 0 === b < 0 ? 1 : -1);
    }
    origins.set(paths);
    visit(2 * node, level - 1);
    for (let row = 0; row < half; row += list) {
      for (const path of paths) {
        const [at, from] = [row + path, row + origins[path]];
        bits[half + at] = child.bits[at];
        child.llrs[at] = llrs[half + from] + (child.bits[at] ? -llrs[from] : llrs[from]);
      }
    }
    origins.set(paths);
    visit(2 * node + 1, level - 1);
    for (let row = 0; row < half; row += list) {
      for (const path of paths) {
        bits[row + path] = bits[half + row + origins[path]] ^ child.bits[row + path];
      }
    }
    bits.set(child.bits, half);
  }

  function run(): void {
    const { llrs, bits } = levels[height];
    for (let i = 0; i < length; i++) llrs.fill(received[i], i * list, (i + 1) * list);
    metrics.fill(Infinity)[0] = 0;
    sums.fill(0);
    visit(1, height);
    words.fill(0);
    for (let i = 0; i < length; i++) {
      for (const path of paths) words[i] |= bits[i * list + path] << path;
    }
  }

  return { received, words, metrics, run };
}
