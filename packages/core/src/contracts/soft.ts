/**
 * One stage of an iterative receiver: a demodulator, or the decoder of an outer code. All values
 * are log-likelihood ratios, ln(P(0) / P(1)), one for each bit.
 */
export interface SoftInSoftOut {
  /** Writes what this stage adds to each prior: the posterior, less that prior. */
  update(priors: Float64Array, extrinsic: Float64Array): void;
}

/**
 * What a soft detector is asked about the bits of one member, and where it answers. Each array has
 * an entry for each bit of the member: its fields in order, each from its top bit.
 */
export interface MemberBits {
  /** The variance of one complex noise sample, with the error of estimated gains counted in. */
  readonly n0: number;
  /** What is known of each bit from elsewhere. Always finite. */
  readonly priors: Float64Array;
  /**
   * A detector may save work outside `low[bit]` to `high[bit]`: any value beyond the bound will do
   * for an LLR that lies beyond it. The range always holds 0.
   */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** For the detector to fill: ln(P(0) / P(1)), the prior included. */
  readonly llrs: Float64Array;
}
