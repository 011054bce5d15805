/**
 * XORs `bytes`, from `start` on, with a sequence that `seed` picks; a second call undoes it.
 * The words are MurmurHash3's finaliser on a Weyl sequence, each sent from its top byte down.
 */
export function scramble(bytes: Uint8Array, start: number, seed: number): void {
  let word = 0;
  for (let i = 0; start + i < bytes.length; i++) {
    if ((i & 3) === 0) {
      word = (seed + Math.imul((i >> 2) + 1, 0x9e3779b9)) | 0;
      word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
      word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
      word ^= word >>> 16;
    }
    bytes[start + i] ^= word >>> (24 - 8 * (i & 3));
  }
}
