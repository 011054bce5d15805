import type { Schedule } from './schedule.js';

/** A code as an engine sees it. */
export interface Wiring {
  readonly schedule: Schedule;
  readonly messageColumns: Int32Array;
  /** The column of each bit that is sent. A column may be sent several times, or never. */
  readonly sent: Int32Array;
}

/** What a decoder knows of a frame. */
export interface Beliefs {
  /** For each column, the LLR that comes from outside. `start` may clip it. */
  readonly priors: Float32Array;
  /** For each column, its prior joined with all that its checks last sent, on the rule's scale. */
  readonly posteriors: Float32Array;
  /** For each column, the LLR that its checks alone have sent, as of the last `finish`. */
  readonly extrinsics: Float32Array;
  /** For each edge, what takes the check's last message out of a posterior again. */
  readonly messages: Float32Array;
}

/**
 * Layered decoding (Hocevar, "A reduced complexity decoder architecture via layered decoding of LDPC
 * codes", 2004): each check sees what the checks before it have just said.
 */
export interface LayeredEngine extends Beliefs {
  readonly message: Uint8Array;
  /** Adds up the LLRs of the bits that were sent into the priors. Gives false if one is NaN. */
  hear(llrs: Float64Array): boolean;
  /** Makes the posteriors from the priors and the extrinsic values. */
  start(): void;
  /** Updates each check once, in the order of the schedule. */
  round(): void;
  /** Whether every check holds, if each bit whose posterior lies below `even` is a 1. */
  holds(even: number): boolean;
  /** Writes the message, by the same rule. Gives false if one of its bits is a tie. */
  decide(even: number): boolean;
  /** Writes the extrinsic values. */
  finish(): void;
}

/** A rule in plain TypeScript. The edges of a check are numbered from `first`. */
export interface Rule extends Pick<LayeredEngine, 'start' | 'finish'> {
  updateCheck(check: readonly number[], first: number): void;
}
