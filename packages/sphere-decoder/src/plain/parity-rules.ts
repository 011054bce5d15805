import { parity } from '@stc/core/internal';
import type { Column } from '../problem.js';

/**
 * Turns "these syndrome bits are fixed" into rules for single levels. A rule is a sum of syndrome
 * bits that its level changes and no lower level does, so it fixes the parity of that level's
 * index. Gaussian elimination from the foot of the tree finds them; other levels get 0.
 */
export class ParityRules {
  readonly ofLevel: Int32Array;
  private readonly sums = new Int32Array(32);

  constructor(private readonly columns: readonly Column[]) {
    this.ofLevel = new Int32Array(columns.length);
  }

  update(order: Int32Array, mask: number): void {
    const { sums } = this;
    let count = 0;
    for (let bit = 0; bit < 32; bit++) if ((mask >>> bit) & 1) sums[count++] = 1 << bit;
    for (let level = 0; level < order.length; level++) {
      const { syndrome } = this.columns[order[level]];
      let rule = 0;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        if (parity(sums[i] & syndrome) === 0) sums[kept++] = sums[i];
        else if (rule === 0) rule = sums[i];
        else sums[kept++] = sums[i] ^ rule;
      }
      count = kept;
      this.ofLevel[level] = rule;
    }
  }
}
