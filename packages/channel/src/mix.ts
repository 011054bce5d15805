/** The sizes of Y = HX. Channel use t meets matrix `floor(t / coherence)`. */
export interface MixShape {
  readonly tx: number;
  readonly rx: number;
  readonly uses: number;
  readonly coherence: number;
}

/** Adds HX to `samples`. The plain twin of assembly/mix. */
export function mix(
  { tx, rx, uses, coherence }: MixShape,
  gains: Float64Array,
  sent: Float64Array,
  samples: Float64Array,
): void {
  for (let use = 0, y = 0; use < uses; use++) {
    let h = 2 * rx * tx * Math.floor(use / coherence);
    for (let r = 0; r < rx; r++, y += 2) {
      for (let t = 0, x = 2 * tx * use; t < tx; t++, h += 2, x += 2) {
        samples[y] += gains[h] * sent[x] - gains[h + 1] * sent[x + 1];
        samples[y + 1] += gains[h + 1] * sent[x] + gains[h] * sent[x + 1];
      }
    }
  }
}
