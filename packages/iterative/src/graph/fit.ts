import { InputError, LIMITS } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import type { GraphSettings } from './settings.js';

const MOST_CODEWORDS = 4096;
/** Allows for the rounding of a rate such as 16/3. */
const ROUNDING = 1e-9;

/** How a frame spends the bits that its payload leaves. */
export interface Plan {
  readonly checks: number;
  /** Among the checks. */
  readonly longChecks: number;
  /** So many symbols of the message have so many top bits 0, so that the rate comes out exact. */
  readonly shortened: number;
  readonly shortenedBits: number;
}

/** The bits of a label, which has no frozen ones. */
export function labelBits({ inner, constellation, frozenBits }: GraphSettings): number {
  const all = 'bits' in constellation ? Array(inner.symbols).fill(constellation) : constellation;
  return all.reduce((sum, { bits }) => sum + bits, -frozenBits);
}

/** Symbols of degree 1 or 2, which can be parity symbols, in the first `steps` codewords. */
function paritySymbols({ degrees }: GraphSettings, steps: number): number {
  return degrees.reduce((sum, own, k) => {
    const times = Math.ceil((steps - k) / degrees.length);
    return sum + times * own.filter((degree) => degree === 1 || degree === 2).length;
  }, 0);
}

/**
 * The plan of a frame, or why there can be no such frame. A folded code carries the whole number of
 * bits that is nearest to its rate. A layered one fills its last symbol with more.
 */
function plan(settings: GraphSettings, steps: number): Plan | string {
  const { inner, bpcu, fieldBits, degrees, folded } = settings;
  if (!Number.isInteger(steps)) return `a codeword takes ${inner.uses} channel uses`;
  if (steps > MOST_CODEWORDS) return `a frame may have ${MOST_CODEWORDS} codewords`;
  const wanted = steps * inner.uses * bpcu;
  const spare = steps * labelBits(settings) - (folded ? Math.max(1, Math.round(wanted)) : wanted);
  const checks = Math.floor(spare / fieldBits + ROUNDING);
  const least = Math.max(...degrees.map((own) => own.reduce((sum, degree) => sum + degree)));
  if (checks < least) return `it has room for ${checks} checks, and a codeword enters ${least}`;
  const most = Math.min(paritySymbols(settings, steps), folded ? steps - 1 : Infinity);
  if (checks > most) return `its ${checks} checks have only ${most} symbols for their parity`;
  const { longDegree } = settings;
  const longChecks = longDegree > 0 ? Math.min(Math.round(steps / longDegree), checks - least) : 0;
  // A known bit helps only the checks nearby, so they go to as many symbols as can share them evenly.
  const known = folded ? spare % fieldBits : 0;
  let shortened = known && Math.min(known, steps - checks);
  while (shortened > 0 && known % shortened !== 0) shortened--;
  return { checks, longChecks, shortened, shortenedBits: known && known / shortened };
}

/** Refuses a rate that the symbols cannot give at any length, and names those that they can. */
export function requireRate(settings: GraphSettings): void {
  const { inner, bpcu, fieldBits, degrees } = settings;
  const mostParity = (fieldBits * paritySymbols(settings, degrees.length)) / degrees.length;
  const most = labelBits(settings) / inner.uses;
  const least = most - mostParity / inner.uses;
  if (bpcu >= least - ROUNDING && bpcu < most) return;
  const from = least > 0 ? `at least ${Number(least.toFixed(3))}` : 'above 0';
  throw new InputError(
    `\`bpcu\` must be ${from} and below ${most}, not ${bpcu}. The constellation carries ${most} ` +
      'without checks, and each check needs a symbol of degree 1 or 2 for its parity. Without ' +
      '`constellation`, one is chosen to suit the rate.',
  );
}

/** A length that does not fit is refused, with the nearest that do. */
export function planFor(settings: GraphSettings, frameLength: number): Plan {
  requireInteger('`frameLength`', frameLength, 1, LIMITS.frameLength);
  const { uses } = settings.inner;
  const found = plan(settings, frameLength / uses);
  if (typeof found !== 'string') return found;
  const fitting = Array.from({ length: MOST_CODEWORDS }, (_, k) => (k + 1) * uses).filter(
    (length) => typeof plan(settings, length / uses) !== 'string',
  );
  const nearest = [
    fitting.findLast((length) => length < frameLength),
    fitting.find((length) => length > frameLength),
  ].filter((length) => length !== undefined);
  throw new InputError(
    `\`frameLength: ${frameLength}\` does not fit a graph code of ${settings.bpcu} bpcu: ${found}. ` +
      (nearest.length === 0
        ? 'No length fits this rate.'
        : `The nearest that ${nearest.length > 1 ? 'fit are' : 'fits is'} ${nearest.join(' and ')}.`),
  );
}
