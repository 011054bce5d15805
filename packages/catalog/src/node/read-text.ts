/** Room for the largest trellis that `LIMITS` allows, written as a table. */
export const MOST_BYTES = 64 * 2 ** 20;
