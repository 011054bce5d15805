/** A mixture of channel distributions. */
export type Proposal = { share: number; scales: number[] }[];
