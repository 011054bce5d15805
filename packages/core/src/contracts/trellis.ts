/** A time-invariant trellis. Branch `state * inputs + input` leaves `state`. */
export interface Trellis {
  readonly states: number;
  /** Branches that leave each state. */
  readonly inputs: number;
  /** Size of the output alphabet: every label is below it. */
  readonly labels: number;
  /** The state that each branch enters. */
  readonly next: Int32Array;
  /** The label that each branch carries. */
  readonly label: Int32Array;
}

/** The paths through a trellis that a decoder may choose from. */
export interface TrellisFrame {
  readonly steps: number;
  readonly startStates: readonly number[];
  readonly endStates: readonly number[];
  /** One flag per branch, 1 where `step` allows it; undefined when it allows every branch. */
  allowedBranches(step: number): Uint8Array | undefined;
}
