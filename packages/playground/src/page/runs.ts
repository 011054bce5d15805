import { isSame, nameOf, type Order } from '../curves/recipe.js';
import { count, type Measure, type Way } from '../curves/run.js';
import { inPageWords } from '../setup/fields.js';
import type { Shelf } from '../store/shelf.js';
import { TaskWorker } from '../workers/task-worker.js';
import { byId, setText } from './dom.js';

/** One for each core. Each holds its own copy of the program and the decoders. */
const HELPERS = Math.min(navigator.hardwareConcurrency || 2, 16);

/** The run under way, with its buttons and its status. A worker leads it. */
export class Runs {
  /** The curves that are being counted. */
  readonly ids = new Set<string>();
  private current?: { orders: readonly Order[]; worker: TaskWorker };

  constructor(
    private readonly shelf: Shelf,
    private readonly onChange: () => void,
  ) {
    byId('stop').onclick = (): void => this.stop();
  }

  /**
   * Counts the orders side by side, in place of any other run. A fault ends only its own curve.
   * `onStart` learns the id that each order's curve has.
   */
  async start(
    orders: readonly Order[],
    waysOf: (order: Order) => Way[],
    onStart: (id: string, order: Order) => void,
  ): Promise<void> {
    if (isSame(orders, this.current?.orders)) return;
    this.stop();
    const run = (this.current = { orders, worker: new TaskWorker().withHelpers(HELPERS) });
    this.report('Running…');
    const measure: Measure = (job, onProgress) => run.worker.call('measure', job, onProgress);
    const begun = Date.now();
    const faults: string[] = [];
    await Promise.all(
      orders.map(async (order, i) => {
        let own = '';
        await count(waysOf(order), { shelf: this.shelf, measure, begun: begun + i }, (id) => {
          this.ids.add((own = id));
          onStart(id, order);
        }).catch((error) => faults.push(`${nameOf(order.recipe)}: ${inPageWords(error)}`));
        if (run === this.current) this.ids.delete(own);
      }),
    );
    if (run === this.current) this.end(faults.length > 0 ? 'Failed.' : 'Done.', faults.join('\n'));
  }

  stop(): void {
    if (this.current) this.end('Stopped. Run goes on from these counts.');
  }

  private end(status: string, fault?: string): void {
    this.current!.worker.close();
    this.current = undefined;
    this.ids.clear();
    this.shelf.save();
    this.report(status, fault);
  }

  private report(status: string, fault?: string): void {
    if (!this.current && document.activeElement === byId('stop')) byId('run').focus();
    byId('stop').hidden = !this.current;
    byId('status').classList.toggle('running', !!this.current);
    this.onChange();
    setText('status', status);
    setText('run-fault', fault);
  }
}
