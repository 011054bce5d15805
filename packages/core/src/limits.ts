/** The largest input that the packages accept. Anything larger is refused before it is allocated. */
export const LIMITS = Object.freeze({
  states: 65_536,
  /** States times inputs. */
  branches: 2 ** 22,
  labels: 65_536,
  /** Real dimensions of an inner code. */
  dimensions: 64,
  /** Real dimensions of a partitioned inner code. */
  partitionDimensions: 32,
  /** Codewords in a signal set that lists them. */
  tablePoints: 2 ** 18,
  /** Antennas at either end. */
  antennas: 8,
  /** Channel uses in a frame. */
  frameLength: 2 ** 20,
  /** The larger of states and labels, times codewords in a frame, summed over all threads. */
  trellisCells: 2 ** 26,
});
