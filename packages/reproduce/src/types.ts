import type { PlotOptions, Series } from '@stc/plot';
import type { Results, RunOptions, SimulatedCurve } from '@stc/sim';

/** A figure in dB, and half the width of its 95% interval. */
export interface Estimate {
  readonly db: number;
  readonly margin: number;
}

/** One statement of a paper, beside what this run found. */
export interface Claim {
  readonly subject: string;
  readonly claimed: string;
  readonly measured: string;
  /** `measured` as numbers, where it comes from a simulation. */
  readonly estimate?: Estimate;
  /** `unclear`: the interval reaches both sides of what the claim allows. */
  readonly outcome: 'holds' | 'fails' | 'unclear';
}

/** The arguments of `curvesToSvg` in @stc/plot. */
export interface Plot {
  /** Present for a figure that also gets a file of its own. */
  readonly name?: string;
  readonly curves: (SimulatedCurve | Series)[];
  readonly options: PlotOptions;
}

/** One comparison of the papers. */
export interface Section {
  /** The name by which `parts` chooses it. */
  readonly part: string;
  readonly title: string;
  /** Where the papers make it. */
  readonly source: string;
  readonly claims: Claim[];
  readonly plots: Plot[];
  readonly notes: string[];
}

/** What `reproduce` found. */
export interface Report {
  readonly format: 'stc-reproduction';
  readonly version: 1;
  readonly quick: boolean;
  readonly errors: number;
  readonly seed: number;
  /** True when the run was cut short. It then holds only the sections that were finished. */
  readonly interrupted: boolean;
  readonly sections: Section[];
  /** Every simulated curve, as a results file holds them. */
  readonly results: Results<SimulatedCurve>;
}

export interface ReproduceOptions extends RunOptions {
  /** The comparisons to make. The default is all those of the papers, without `short-packets`. */
  readonly parts?: readonly string[];
  /** Fewer errors, and no curves but the papers' own. */
  readonly quick?: boolean;
  /** Each crossing is as precise as this many frame errors would make it. Default 250, or 40 when `quick`. */
  readonly errors?: number;
  /** The default is 1. */
  readonly seed?: number;
  /** Called as each section is finished. */
  readonly onSection?: (section: Section) => void;
}
