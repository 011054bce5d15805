/** Rotation amounts of each round's two mixes. They repeat after eight rounds. */
const ROTATIONS = [10, 26, 11, 21, 13, 27, 23, 5, 6, 20, 17, 11, 25, 10, 18, 20];
const ROUNDS = 13;

/** Four key words, then the parity word that the key schedule adds. */
export function keySchedule(k0: number, k1: number, k2: number, k3: number): number[] {
  return [k0 | 0, k1 | 0, k2 | 0, k3 | 0, 0x1bd11bda ^ k0 ^ k1 ^ k2 ^ k3];
}

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

/**
 * Threefry-4×32-13: turns a counter of four words, in place, into four random ones (Salmon,
 * Moraes, Dror and Shaw, "Parallel Random Numbers: As Easy as 1, 2, 3", 2011).
 */
export function threefry(key: readonly number[], block: Int32Array): void {
  let a = (block[0] + key[0]) | 0;
  let b = (block[1] + key[1]) | 0;
  let c = (block[2] + key[2]) | 0;
  let d = (block[3] + key[3]) | 0;
  for (let round = 1; round <= ROUNDS; round++) {
    const at = (2 * round - 2) & 15;
    a = (a + b) | 0;
    c = (c + d) | 0;
    const mixed = rotate(b, ROTATIONS[at]) ^ a;
    b = rotate(d, ROTATIONS[at + 1]) ^ c;
    d = mixed;
    if ((round & 3) === 0) {
      const turn = round >> 2;
      a = (a + key[turn]) | 0;
      b = (b + key[turn + 1]) | 0;
      c = (c + key[(turn + 2) % 5]) | 0;
      d = (d + key[(turn + 3) % 5] + turn) | 0;
    }
  }
  // Each round ends by exchanging b and d. An odd number of rounds leaves one exchange to undo.
  block[0] = a;
  block[1] = d;
  block[2] = c;
  block[3] = b;
}
