import type { WeakMatrices } from '@stc/channel/internal';
import { Aim, type Difference } from './aims.js';

/** The most differences to keep, and the share of their union bound that may be left out. */
const KEPT = { most: 1000, negligible: 0.001 };

/** A small census may lack this many lone entries by luck. */
const LUCK = 2;

/** The differences by which frames have failed, each direction once. */
export class Census {
  private readonly found = new Map<string, { difference: Difference; count: number }>();

  constructor(
    private readonly matrix: WeakMatrices,
    private readonly strength: number,
  ) {}

  /** One that was not met by chance, but sought out, counts 0 `times`. */
  add(difference: Difference | undefined, times = 1): void {
    if (!difference?.length) return;
    const key = this.directionOf(difference);
    const { difference: known = difference, count = 0 } = this.found.get(key) ?? {};
    const nearest = energyOf(difference) < energyOf(known) ? difference : known;
    this.found.set(key, { difference: nearest, count: count + times });
  }

  /**
   * The differences that matter most, and the share of the errors of least rank that they leave out.
   * One that was met once stands for as much as is yet unmet (Good, 1953). Errors of full rank need
   * no aim, so none of them is missing.
   */
  take(): { differences: Difference[]; missing: number } {
    const all = [...this.found.values()];
    const differences = all.map(({ difference }) => difference);
    const { chances } = new Aim(this.matrix, differences, this.strength);
    let left = 1;
    const kept = new Set(
      [...all.keys()]
        .sort((a, b) => chances[b] - chances[a])
        .filter(
          (i, place) => place < KEPT.most && (left -= chances[i]) + chances[i] > KEPT.negligible,
        ),
    );
    const shortest = differences.reduce((least, { length }) => Math.min(least, length), Infinity);
    let [events, unmet] = [0, LUCK];
    all.forEach(({ difference, count }, i) => {
      if (difference.length > shortest) return;
      events += count;
      if (count === 1 || !kept.has(i)) unmet += count;
    });
    const { tx } = this.matrix;
    return {
      differences: [...kept].map((i) => differences[i]),
      missing: shortest < 2 * tx * tx ? Math.min(1, unmet / events) : 0,
    };
  }

  /** D D† over its trace, rounded. */
  private directionOf(difference: Difference): string {
    const width = 2 * this.matrix.tx;
    const unit = 1000 / energyOf(difference);
    const entries: number[] = [];
    for (let i = 0; i < width; i += 2) {
      for (let j = i; j < width; j += 2) {
        let [re, im] = [0, 0];
        for (let at = 0; at < difference.length; at += width) {
          const [a, b, c, d] = [i, i + 1, j, j + 1].map((place) => difference[at + place]);
          re += a * c + b * d;
          im += b * c - a * d;
        }
        // The offset keeps simple fractions away from the edges of the rounding.
        entries.push(Math.floor(re * unit + 0.37), Math.floor(im * unit + 0.37));
      }
    }
    return String(entries);
  }
}

function energyOf(difference: Difference): number {
  return difference.reduce((sum, value) => sum + value * value, 0);
}
