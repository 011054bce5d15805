import { z } from 'zod';
import { tryTo } from '../attempt.js';
import { isSame, orderOf, orderSchema, type Entry, type Order } from '../curves/recipe.js';
import { read, write, type Place } from './records.js';
import type { Shelf } from './shelf.js';

/** With a limit for each, more curves than this would not fit a figure. */
const MOST_CURVES = 12;

const KEY = 'stc-playground-figure';
const BASELINE_OF_VERSION_1 = 'stc-playground-baseline';

export const sharedSchema = z.object({
  orders: z.array(orderSchema).max(MOST_CURVES),
  baseline: z.int().optional(),
});

/** A figure as a link holds it. `baseline` is a place among the orders. */
export type SharedFigure = z.output<typeof sharedSchema>;

const schema = z.object({
  version: z.literal(1),
  wanted: sharedSchema.optional(),
  hidden: z.array(z.string()),
  baseline: z.string(),
});

/** Curves for other antennas or another rate answer another question. */
const isAlike = ({ curve: a }: Entry, { curve: b }: Entry): boolean =>
  a.tx === b.tx && a.rx === b.rx && Math.abs(a.bpcu / b.bpcu - 1) < 0.02;

/** Which curves of the shelf this tab shows. A new tab starts from the last figure of any tab. */
export class Figure {
  private linked?: SharedFigure;
  private shown: string[];
  private baselineId: string;

  constructor(
    readonly shelf: Shelf,
    private readonly places: { ofTab: Place; lasting: Place },
  ) {
    const own = read(places.ofTab, KEY, schema);
    const last = own ?? read(places.lasting, KEY, schema);
    this.linked = own?.wanted;
    const ids = shelf.entries.map(({ id }) => id);
    this.shown = ids.filter((id) => !last?.hidden.includes(id)).slice(-MOST_CURVES);
    this.baselineId =
      last?.baseline ?? tryTo(() => places.lasting().getItem(BASELINE_OF_VERSION_1)) ?? '';
  }

  get entries(): Entry[] {
    return this.shelf.entries.filter(({ id }) => this.shown.includes(id));
  }

  /** The curves of the shelf that are not on show. */
  get others(): Entry[] {
    return this.shelf.entries.filter(({ id }) => !this.shown.includes(id));
  }

  /** The id of the curve that gains refer to. Empty leaves the choice to the comparison. */
  get baseline(): string {
    return this.entries.some(({ id }) => id === this.baselineId) ? this.baselineId : '';
  }

  set baseline(id: string) {
    this.baselineId = id;
    this.keep(this.shown);
  }

  /** Adds a curve. The one that was added longest ago makes room for it. */
  show(id: string): void {
    const present = this.shown.filter((one) => one !== id && this.shelf.ids.includes(one));
    this.keep([...present, id].slice(-MOST_CURVES));
  }

  hide(id: string): void {
    this.keep(this.shown.filter((one) => one !== id));
  }

  /** Adds a curve that is being counted, and puts away those of other links. */
  showWithItsLike(id: string): void {
    const entry = this.shelf.entries.find((one) => one.id === id)!;
    this.keep(this.entries.filter((one) => isAlike(one, entry)).map((one) => one.id));
    this.show(id);
  }

  /** Adds a curve from another tab, if it belongs with those on show. */
  offer(entry: Entry): void {
    const { entries } = this;
    const fits = entries.length < MOST_CURVES && entries.every((one) => isAlike(one, entry));
    if (fits) this.show(entry.id);
    else this.hide(entry.id);
  }

  /** The figure of a link, as long as some of its curves are still to be counted here. */
  get wanted(): SharedFigure | undefined {
    if (this.missing.length === 0) this.linked = undefined;
    return this.linked;
  }

  get missing(): Order[] {
    return this.linked?.orders.filter((order) => !this.entryFor(order)) ?? [];
  }

  /** Shows those curves of a link that the shelf has, and no others. Undefined drops the link. */
  want(shared: SharedFigure | undefined): void {
    this.linked = shared;
    if (shared) [this.shown, this.baselineId] = [[], ''];
    for (const order of shared?.orders ?? []) {
      const entry = this.entryFor(order);
      if (entry) this.showFor(order, entry.id);
    }
    this.keep(this.shown);
  }

  /** Adds the curve for one of the link's orders. */
  showFor(order: Order, id: string): void {
    if (order === this.linked?.orders[this.linked.baseline ?? -1]) this.baselineId = id;
    this.show(id);
  }

  /** What a link and a command need. Curves that are being counted are ordered whole. */
  share(running: ReadonlySet<string> = new Set()): SharedFigure {
    const shared = this.entries
      .map((entry) => ({
        id: entry.id,
        order: orderOf(running.has(entry.id) ? { ...entry, isFinished: true } : entry),
      }))
      // A run that was stopped before its first frame has nothing to repeat.
      .filter(({ order }) => order.steps.length > 0);
    const baseline = shared.findIndex(({ id }) => id === this.baselineId);
    return { orders: shared.map(({ order }) => order), ...(baseline >= 0 && { baseline }) };
  }

  /** The curve that has exactly the counts of an order. */
  private entryFor(order: Order): Entry | undefined {
    return this.shelf.entries
      .filter(({ isFinished, curve }) => isFinished || !curve.importance)
      .find((entry) => isSame(orderOf(entry), order));
  }

  private keep(shown: string[]): void {
    this.shown = shown;
    // What is stored are the hidden curves, so a list that is out of date hides none by mistake.
    const hidden = this.others.map(({ id }) => id);
    const state = { version: 1, hidden, baseline: this.baselineId };
    write(this.places.lasting, KEY, state);
    write(this.places.ofTab, KEY, { ...state, wanted: this.wanted });
  }
}
