import type { Limit } from '@stc/plot';
import type { SimulatedCurve } from '@stc/sim';
import { inPageWords } from '../setup/fields.js';
import { TaskWorker } from '../workers/task-worker.js';

/** A limit is traced this far past the SNRs that it was asked for. */
const REACH_DB = 4;

const snrsOf = ({ plan, points }: SimulatedCurve): number[] => [
  ...plan.snrDb,
  ...points.map(({ snrDb }) => snrDb),
];

/** The limits of the curves on show, which a worker computes whenever those change. */
export class Limits {
  lines: Limit[] = [];
  fault?: string;
  /** Settles when the lines are those of the last `follow`, or when a later one overtakes it. */
  done: Promise<void> = Promise.resolve();
  private links = '';
  private range = [0, 0];
  private worker?: TaskWorker;

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.worker !== undefined;
  }

  /** While curves grow, the lines stay as long as they reach. At rest they are those of `stc plot`. */
  follow(curves: SimulatedCurve[], kind: string, isGrowing: boolean): void {
    const links = JSON.stringify([kind, curves.map(({ setup, bpcu }) => [setup, bpcu])]);
    const snrs = curves.flatMap(snrsOf);
    const range = [Math.min(...snrs), Math.max(...snrs)];
    const reaches = isGrowing
      ? this.isBusy || (range[0] > this.range[0] - REACH_DB && range[1] < this.range[1] + REACH_DB)
      : String(range) === String(this.range);
    if (links === this.links && reaches) return;
    if (links !== this.links) this.lines = [];
    this.worker?.close();
    [this.links, this.range, this.fault] = [links, range, undefined];
    const isWanted = kind !== 'none' && snrs.length > 0;
    this.worker = isWanted ? new TaskWorker() : undefined;
    if (this.worker) this.done = this.compute(this.worker, curves, kind === 'finite-length');
  }

  private async compute(
    worker: TaskWorker,
    curves: SimulatedCurve[],
    finiteLength: boolean,
  ): Promise<void> {
    const outcome = await worker.call('limits', { curves, finiteLength }).catch(inPageWords);
    if (worker !== this.worker) return;
    worker.close();
    this.worker = undefined;
    if (typeof outcome === 'string') this.fault = `No limit is drawn. ${outcome}`;
    else this.lines = outcome;
    this.onChange();
  }
}
