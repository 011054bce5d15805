import { nonbinaryLdpc } from '@stc/ldpc';
import { foldedCode, galoisField, type GroupCode } from '@stc/ldpc/internal';
import { planFor, type Plan } from './fit.js';
import { labelsOf, type Labels } from './labels.js';
import type { GraphSettings } from './settings.js';
import type { GraphSignals } from './signals.js';

/** The code of one frame length. Each codeword is a node of its graph. */
export interface FrameCode extends Plan {
  readonly code: GroupCode;
  readonly labels: Labels;
}

function layeredCode(settings: GraphSettings, nodes: number, checks: number): GroupCode {
  const { fieldBits, seed } = settings;
  const group = settings.degrees[0].length;
  const [length, degrees] = [nodes * group, settings.degrees.flat()];
  const code = nonbinaryLdpc({ fieldBits, length, checks, degrees, group, seed });
  const isMessage = new Uint8Array(length);
  for (const place of code.messagePlaces) isMessage[place] = 1;
  const schedules = [Int32Array.from({ length: nodes }, (_, node) => node)];
  return { ...code, nodes, group, isMessage, schedules };
}

export function frameCode(
  settings: GraphSettings,
  { signals, levels }: GraphSignals,
  frameLength: number,
): FrameCode {
  const { degrees, mixing, folded, seed } = settings;
  const plan = planFor(settings, frameLength);
  const { checks, longChecks, shortened, shortenedBits } = plan;
  const steps = frameLength / signals.uses;
  const field = galoisField(settings.fieldBits);
  const code = folded
    ? foldedCode({
        field,
        degrees: Array.from({ length: steps }, (_, step) => degrees[step % degrees.length][0]),
        checks,
        longChecks,
        shortened,
        seed,
      })
    : layeredCode(settings, steps, checks);
  const symbols = degrees[0].length;
  const labels = labelsOf({ signals, levels, field, symbols, mixing, folded, shortenedBits });
  return { ...plan, code, labels };
}
