/**
 * One stage of an iterative receiver: a demodulator, or the decoder of an outer code. All values
 * are log-likelihood ratios, ln(P(0) / P(1)), one for each bit.
 */
export interface SoftInSoftOut {
  /** Writes what this stage adds to each prior: the posterior, less that prior. */
  update(priors: Float64Array, extrinsic: Float64Array): void;
}
