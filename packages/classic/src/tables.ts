import { psk, type Trellis } from '@stc/core';
import { tableTrellis } from '@stc/trellis';

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The PSK points on the unit circle, as `[re, im]`, in the order of their angles. */
export function pskPoints(size: number): number[][] {
  const { points } = psk(size, 'natural');
  return range(size).map((k) => [points[2 * k], points[2 * k + 1]]);
}

/** The trellis of a rule that gives each branch's next state and label. */
export function trellisOf(
  { states, inputs, labels }: Pick<Trellis, 'states' | 'inputs' | 'labels'>,
  rule: (state: number, input: number) => { next: number; label: number },
): Trellis {
  const branches = range(states).map((state) => range(inputs).map((input) => rule(state, input)));
  return tableTrellis({
    next: branches.map((row) => row.map(({ next }) => next)),
    label: branches.map((row) => row.map(({ label }) => label)),
    labels,
  });
}
