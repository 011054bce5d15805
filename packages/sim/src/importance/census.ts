import type { WeakMatrices } from '@stc/channel/internal';
import { Aim, boundedExp, type Difference } from './aims.js';

const MOST_DIFFERENCES = 1500;
const LUCK = 2;

/** The differences without full rank by which frames have failed, each direction once. */
export class Census {
  private readonly found = new Map<string, { difference: Difference; count: number }>();

  constructor(
    private readonly matrix: WeakMatrices,
    private readonly strength: number,
  ) {}

  add(difference: Difference): void {
    if (difference.length === 0 || difference.length === 2 * this.matrix.tx * this.matrix.tx) return;
    const key = this.directionOf(difference);
    const { difference: known = difference, count = 0 } = this.found.get(key) ?? {};
    const nearest = energyOf(difference) < energyOf(known) ? difference : known;
    this.found.set(key, { difference: nearest, count: count + 1 });
  }

  /**
   * The differences that matter most, and the share of such errors that they leave out. A difference
   * that was met once stands for as much as is yet unmet (Good, 1953). It counts by its chance at
   * the real SNR, over that on the channels where it was met, which had `scale` times the power.
   */
  take(scale: number): { differences: Difference[]; missing: number } {
    const all = [...this.found.values()];
    const logMassesAt = (strength: number): number[] =>
      new Aim(this.matrix, all.map(({ difference }) => difference), strength).logMasses;
    const [real, met] = [logMassesAt(this.strength), logMassesAt(scale * this.strength)];
    const ranked = all
      .map((entry, i) => ({ ...entry, real: real[i], weight: boundedExp(real[i] - met[i]) }))
      .sort((a, b) => b.real - a.real);
    let [total, missing] = [0, 0];
    ranked.forEach(({ count, weight }, rank) => {
      total += count * weight;
      if (count === 1 || rank >= MOST_DIFFERENCES) missing += count * weight;
    });
    // A small census may have no single entries by luck.
    const luck = LUCK / all.reduce((events, { count }) => events + count, 0);
    return {
      differences: ranked.slice(0, MOST_DIFFERENCES).map(({ difference }) => difference),
      missing: all.length > 0 ? missing / total + luck : 0,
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
