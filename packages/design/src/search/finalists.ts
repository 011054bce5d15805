import type { Taps } from './encoder-family.js';
import type { Objective, Problem } from './problem.js';
import type { FoundCode } from './types.js';

/** Costs this close are equal, and the code that was found first stays ahead. */
const TIE = 1e-6;

interface Entry {
  readonly taps: Taps;
  readonly cost: number;
  readonly fingerprint: number;
  code?: FoundCode;
}

/** The best codes so far. Two encoders of the same code count once, and none has states to spare. */
export class Finalists {
  /** An encoder must cost less than this to enter. */
  ceiling = Infinity;
  private readonly entries: Entry[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly count: number,
  ) {}

  offer(taps: Taps, cost: number): void {
    if (!(cost < this.ceiling) || this.problem.family.isReducible(taps)) return;
    const { entries, count } = this;
    const fingerprint = this.problem.family.fingerprint(taps);
    if (entries.some((entry) => entry.fingerprint === fingerprint)) return;
    const place = entries.filter((entry) => entry.cost - TIE <= cost).length;
    entries.splice(place, 0, { taps: taps.slice(), cost, fingerprint });
    entries.splice(count);
    if (entries.length === count) this.ceiling = entries[count - 1].cost - TIE;
  }

  /** The best first. */
  codes(): FoundCode[] {
    return this.entries.map(
      (entry) =>
        (entry.code ??= {
          ...this.problem.codeOf(entry.taps),
          ...this.objective.figures(entry.taps),
        }),
    );
  }
}
