import { buildScheme } from '@stc/catalog';
import { analyze, type Analysis } from '@stc/design';
import { simulate, type ExperimentOptions, type RunOptions, type SimulatedCurve } from '@stc/sim';

/** The frame error rate at which the Golden and Silver papers read their gains. */
export const GAIN_AT = 1e-3;

export interface Conditions {
  readonly channel?: 'slow' | 'fast';
  readonly rx?: number;
  readonly target?: Pick<ExperimentOptions, 'targetFer' | 'targetCer' | 'targetBer'>;
  /** About how many dB the curve takes to fall tenfold at the target. */
  readonly decadeDb?: number;
}

type Subject = Parameters<typeof buildScheme>[0];

export interface Settings extends RunOptions {
  readonly errors: number;
  readonly seed: number;
  readonly quick: boolean;
}

/** A plot shows each curve from about this many decades above its target. */
const DECADES_SHOWN = 2.5;
const PLOT_ERRORS = 100;

/** Runs each simulation and analysis once, however many comparisons use it. */
export class Lab {
  private readonly simulated = new Map<string, SimulatedCurve>();
  private readonly analyses = new Map<string, Analysis>();

  constructor(readonly settings: Settings) {}

  get curves(): SimulatedCurve[] {
    return [...this.simulated.values()];
  }

  /** A curve that crosses a target, as precisely as `errors` frame errors at that very SNR would tell. */
  async curve(scheme: Subject, conditions: Conditions = {}): Promise<SimulatedCurve> {
    const key = JSON.stringify([scheme, conditions]);
    if (this.simulated.has(key)) return this.simulated.get(key)!;
    const { errors, seed } = this.settings;
    const { channel = 'slow', rx = 2, target = { targetFer: GAIN_AT }, decadeDb = 3 } = conditions;
    // Without a trellis, errors cost little.
    const isCheap = channel === 'slow' && buildScheme(scheme).trellis.states === 1;
    const precision = this.precision(decadeDb) / (isCheap ? 2 : 1);
    const search = { scheme, channel, rx, seed, precision, ...target };
    const found = await this.run(search);

    const snrAt = found.crossing?.snrDb;
    if (snrAt === undefined)
      throw new Error(`The search for the crossing of ${found.scheme} failed.`);
    const step = Math.max(2, Math.floor(decadeDb / 2));
    const top = Math.floor(snrAt / step) - 1;
    const first = Math.ceil((snrAt - DECADES_SHOWN * decadeDb) / step);
    const snrDb = Array.from(
      { length: Math.max(0, top - first + 1) },
      (_, i) => (first + i) * step,
    );
    const curve = await this.run({
      ...search,
      snrDb,
      errors: Math.min(errors, PLOT_ERRORS),
      resume: found,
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

  /** How closely `errors` frame errors place a curve that falls tenfold in `decadeDb`. */
  precision(decadeDb: number): number {
    return ((1.96 / Math.sqrt(this.settings.errors)) * decadeDb) / Math.LN10;
  }

  /** Any curve, with the report's seed unless it has its own. */
  async measure(options: ExperimentOptions): Promise<SimulatedCurve> {
    const curve = await this.run({ seed: this.settings.seed, ...options });
    this.simulated.set(JSON.stringify(options), curve);
    return curve;
  }

  /** The nodes that the decoder searches, over exactly `maxFrames` frames. */
  effort(options: ExperimentOptions): Promise<SimulatedCurve> {
    return this.measure({ ...options, work: true, errors: Infinity });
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

  private async run(options: Parameters<typeof simulate>[0]): Promise<SimulatedCurve> {
    const { runner, signal, onProgress } = this.settings;
    const curve = await simulate({ ...options, runner, signal, onProgress });
    signal?.throwIfAborted();
    return curve;
  }
}
