import { buildScheme, describeChannel } from '@stc/catalog';
import { analyze, type Analysis } from '@stc/design';
import type { CurveOptions, RunOptions, SimulatedCurve } from '@stc/sim';
import { sweep, type Targets } from './sweep.js';

/** The frame error rate at which the Golden and Silver papers read their gains. */
export const GAIN_AT = 1e-3;

export interface Conditions {
  readonly channel?: 'slow' | 'fast';
  readonly rx?: number;
  readonly targets?: Targets;
  /** The first SNR, and the longest step. */
  readonly from?: number;
  readonly step?: number;
}

type Subject = Parameters<typeof buildScheme>[0];

export interface Settings extends RunOptions, Required<Pick<CurveOptions, 'errors' | 'seed'>> {
  readonly quick: boolean;
}

/**
 * An uncoded scheme in slow fading gets this many times the errors, for they cost little. Codeword
 * errors come in bursts, so their rate needs more.
 */
const MORE_ERRORS = { fer: 4, cer: 10 };

/** Runs each simulation and analysis once, however many comparisons use it. */
export class Lab {
  private readonly simulated = new Map<string, SimulatedCurve>();
  private readonly analyses = new Map<string, Analysis>();

  constructor(readonly settings: Settings) {}

  get curves(): SimulatedCurve[] {
    return [...this.simulated.values()];
  }

  async curve(subject: Subject, conditions: Conditions = {}): Promise<SimulatedCurve> {
    const key = JSON.stringify([subject, conditions]);
    if (this.simulated.has(key)) return this.simulated.get(key)!;
    const { errors, seed, runner, signal, onProgress } = this.settings;
    const scheme = buildScheme(subject);
    const { channel = 'slow', rx = 2, targets = { fer: GAIN_AT } } = conditions;
    const { from = 2 * scheme.bpcu + 6, step = 2 } = conditions;
    const isCheap = channel === 'slow' && scheme.trellis.states === 1;
    const curve = await sweep({
      scheme: subject,
      channel: { ...describeChannel(channel), rx },
      errors: isCheap ? errors * MORE_ERRORS[targets.cer ? 'cer' : 'fer'] : errors,
      // Under a trellis, bad channels are so slow to decode that drawing more of them saves little.
      importance: isCheap && targets.fer !== undefined,
      ...{ from, step, targets, seed, runner, signal, onProgress },
    });
    this.simulated.set(key, curve);
    return curve;
  }

  /** `curve` for each in turn. */
  async all(subjects: readonly Subject[], conditions?: Conditions): Promise<SimulatedCurve[]> {
    const curves = [];
    for (const subject of subjects) curves.push(await this.curve(subject, conditions));
    return curves;
  }

  async analysis(name: string): Promise<Analysis> {
    // An analysis blocks the thread, so an interrupt gets its turn here.
    await new Promise((resolve) => setTimeout(resolve));
    this.settings.signal?.throwIfAborted();
    // No claim concerns the spectrum or the worst long event, which take most of the work.
    if (!this.analyses.has(name))
      this.analyses.set(name, analyze(name, { terms: 1, effort: 0.01 }));
    return this.analyses.get(name)!;
  }
}
