import { InputError, LIMITS, type Trellis } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

type Size = Pick<Trellis, 'states' | 'inputs' | 'labels'>;

/** Refuses a trellis past the limits, before its tables exist. */
export function requireSize({ states, inputs, labels }: Size): void {
  requireInteger('The number of states', states, 1, LIMITS.states);
  requireInteger('The number of inputs', inputs, 1);
  requireInteger('The number of labels', labels, 1, LIMITS.labels);
  if (states * inputs > LIMITS.branches) {
    throw new InputError(
      `${states} states with ${inputs} inputs make more than the limit of ${LIMITS.branches} branches.`,
    );
  }
}

/** Fills the tables of a trellis from a rule, and checks each entry. */
export function tabulate(
  size: Size,
  rule: (state: number, input: number) => { next: number; label: number },
): Trellis {
  requireSize(size);
  const { states, inputs, labels } = size;
  const next = new Int32Array(states * inputs);
  const label = new Int32Array(states * inputs);
  for (let state = 0, branch = 0; state < states; state++) {
    for (let input = 0; input < inputs; input++, branch++) {
      const entry = rule(state, input);
      if (!isBelow(entry.next, states) || !isBelow(entry.label, labels)) {
        const where = `of state ${state}, input ${input},`;
        requireInteger(`The next state ${where}`, entry.next, 0, states - 1);
        requireInteger(`The label ${where}`, entry.label, 0, labels - 1);
      }
      next[branch] = entry.next;
      label[branch] = entry.label;
    }
  }
  return { states, inputs, labels, next, label };
}

export function isBelow(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

/** A table with one entry per branch, as `[state][input]`. */
export function rowsOf({ states, inputs }: Trellis, table: Int32Array): number[][] {
  return Array.from({ length: states }, (_, state) =>
    Array.from(table.subarray(state * inputs, (state + 1) * inputs)),
  );
}
