import { InputError, type SignalSet, type Trellis } from '@stc/core';

/** A description may pair a rule with any trellis, so each rule checks what it relies on. */
export function requireFit(rule: string, fits: boolean, needs: string): void {
  if (!fits) throw new InputError(`The framing "${rule}" needs ${needs}.`);
}

export function requireMemberBits(rule: string, signals: SignalSet, bits: number): void {
  const fields = signals.memberFields.filter((width) => width > 0);
  const fits = fields.length <= 1 && (fields[0] ?? 0) === bits;
  requireFit(rule, fits, `${2 ** bits} codeword${bits ? 's' : ''} for each label`);
}

export function requireSteps(signals: SignalSet, steps: number, least: number): void {
  if (steps >= least) return;
  throw new InputError(
    `A frame of this scheme needs at least ${least * signals.uses} channel uses, not ${steps * signals.uses}.`,
  );
}

/** Branch flags that allow the inputs below `count`. */
export function inputsBelow({ states, inputs }: Trellis, count: number): Uint8Array {
  return new Uint8Array(states * inputs).map((_, branch) => Number(branch % inputs < count));
}
