/**
 * A mixture of channel distributions. Write a channel matrix (transposed, if it is wide) as QR.
 * For independent CN(0, 1) entries, the squared norms of the rows of R are independent gamma
 * variables (Bartlett's decomposition), and are close to the squared singular values. A component
 * multiplies them by its `scales`. Shrinking all rows gives weak channels; shrinking the last
 * gives ill-conditioned ones.
 */
export type Proposal = { share: number; scales: number[] }[];

/** The gamma shape, and so the mean, of each row's squared norm. */
export function rowShapes(rx: number, tx: number): number[] {
  return Array.from({ length: Math.min(rx, tx) }, (_, row) => rx + tx - 1 - 2 * row);
}

/** The proposal's density over the true one, for a channel with these squared row norms. */
export function densityRatio(
  proposal: Proposal,
  shapes: readonly number[],
  norms: ArrayLike<number>,
): number {
  let ratio = 0;
  for (const { share, scales } of proposal) {
    let exponent = 0;
    for (let row = 0; row < shapes.length; row++) {
      exponent += norms[row] * (1 - 1 / scales[row]) - shapes[row] * Math.log(scales[row]);
    }
    ratio += share * Math.exp(exponent);
  }
  return ratio;
}

/** The share of channels that are drawn as nature draws them. */
export function defensiveShare(proposal: Proposal): number {
  const ordinary = proposal.filter(({ scales }) => scales.every((scale) => scale === 1));
  return ordinary.reduce((sum, { share }) => sum + share, 0);
}
