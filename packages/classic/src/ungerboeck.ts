import type { Scheme } from '@stc/core';
import { defineScheme, tableSignals } from '@stc/codec';
import { pskPoints, range, trellisOf } from './tables.js';

/**
 * 8-PSK at 2 bits per use from the parity checks h0, h1, h2 (Ungerboeck, "Trellis-coded modulation
 * with redundant signal sets", 1987). The encoder is systematic with feedback, and sends the point
 * 4 z2 + 2 z1 + z0. Where h2 is 0, z2 is uncoded and picks one of a subset's two opposite points.
 */
export function ungerboeck8psk(name: string, [h0, h1, h2]: readonly number[]): Scheme {
  const points = pskPoints(8);
  const inputs = h2 === 0 ? 2 : 4;
  const labels = 2 * inputs;
  const states = 2 ** Math.floor(Math.log2(h0));
  const trellis = trellisOf({ states, inputs, labels }, (state, input) => {
    const [z0, z1, z2] = [state & 1, input & 1, input >> 1];
    return { next: (state ^ (z0 * h0) ^ (z1 * h1) ^ (z2 * h2)) >> 1, label: 2 * input + z0 };
  });
  const subsets = range(labels).map((label) =>
    range(8 / labels).map((member) => [[points[label + labels * member]]]),
  );
  return defineScheme({ name, trellis, signals: tableSignals(subsets) });
}
