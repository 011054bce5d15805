/** Marks a bit that the path has not yet decided. */
export const OPEN = -1;

/**
 * The least metric met so far with each bit at 0 and at 1. A metric is |y − G u|² / N0 plus the
 * costs of the point's bits: −ln P up to a constant, chosen so that the likelier value is free.
 */
export class Hypotheses {
  /** The bits of the path that the search is on. */
  readonly path: Int8Array;
  /** `[bit][value]`. */
  readonly costs: Float64Array;
  private readonly least: Float64Array;
  /** The least metric of all. */
  best = Infinity;

  constructor(
    bits: number,
    private readonly clip: number,
  ) {
    this.path = new Int8Array(bits);
    this.costs = new Float64Array(2 * bits);
    this.least = new Float64Array(2 * bits);
  }

  clear(priors: Float64Array): void {
    this.path.fill(OPEN);
    this.least.fill(Infinity);
    this.best = Infinity;
    for (let bit = 0; bit < priors.length; bit++) {
      this.costs[2 * bit] = Math.max(0, -priors[bit]);
      this.costs[2 * bit + 1] = Math.max(0, priors[bit]);
    }
  }

  /** Whether a point below the path, whose metric so far is given, could change any LLR. */
  wants(metric: number): boolean {
    const { path, least, costs } = this;
    if (metric < this.best) return true;
    if (!(metric < this.best + this.clip)) return false;
    for (let bit = 0, at = 0; bit < path.length; bit++, at += 2) {
      if (path[bit] !== OPEN) {
        if (metric < least[at + path[bit]]) return true;
      } else if (metric + costs[at] < least[at] || metric + costs[at + 1] < least[at + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Takes the point at the end of the path. */
  reach(metric: number): void {
    const { path, least } = this;
    this.best = Math.min(this.best, metric);
    for (let bit = 0; bit < path.length; bit++) {
      least[2 * bit + path[bit]] = Math.min(least[2 * bit + path[bit]], metric);
    }
  }

  /** After a search that was cut short, a bit that was met with one value only keeps its prior. */
  write(llrs: Float64Array, priors: Float64Array, isComplete: boolean): void {
    const { least, clip } = this;
    for (let bit = 0; bit < llrs.length; bit++) {
      const llr = least[2 * bit + 1] - least[2 * bit];
      const known = isComplete || Number.isFinite(llr) ? llr : priors[bit];
      llrs[bit] = Math.max(-clip, Math.min(clip, known));
    }
  }
}
