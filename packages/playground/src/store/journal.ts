import { z } from 'zod';
import { isSame } from '../curves/recipe.js';
import { FIELD_NAMES, type FieldName, type Fields } from '../setup/fields.js';
import { read, write, type Place } from './records.js';

const KEY = 'stc-playground-journal';
const MOST_STATES = 200;
/** Keys that follow each other more closely are undone together. */
const BURST_MS = 1500;

const schema = z
  .object({
    version: z.literal(1),
    states: z.array(z.record(z.enum(FIELD_NAMES), z.string())),
    at: z.int().min(0),
  })
  .refine(({ states, at }) => at < states.length);

/**
 * The set-up of this tab, with its past. It is stored at every key, so Undo reaches across menus,
 * links and reloads.
 */
export class Journal {
  /** True if the tab had a journal before this page was loaded. */
  readonly isResumed: boolean;
  private states: Fields[];
  private at: number;
  private burst?: { name: FieldName; until: number };

  constructor(
    private readonly place: Place,
    first: Fields,
  ) {
    const stored = read(place, KEY, schema);
    this.isResumed = stored !== undefined;
    this.states = stored?.states ?? [first];
    this.at = stored?.at ?? 0;
  }

  get fields(): Fields {
    return this.states[this.at];
  }

  /** Whether there is a state one step back (-1), or one step on (1). */
  has(step: -1 | 1): boolean {
    return this.at + step in this.states;
  }

  move(step: -1 | 1): void {
    if (this.has(step)) this.at += step;
    this.endBurst();
    this.save();
  }

  /** One step. */
  set(fields: Fields): void {
    this.endBurst();
    if (isSame(fields, this.fields)) return;
    this.states = [...this.states.slice(0, this.at + 1), fields].slice(-MOST_STATES);
    this.at = this.states.length - 1;
    this.save();
  }

  /** A key, which joins the step of the keys just before it. */
  type(name: FieldName, text: string, now = Date.now()): void {
    if (text === this.fields[name]) return;
    const fields = { ...this.fields, [name]: text };
    if (this.burst?.name === name && now < this.burst.until) {
      this.states[this.at] = fields;
      this.save();
    } else this.set(fields);
    this.burst = { name, until: now + BURST_MS };
  }

  /** The next key begins a step of its own. */
  endBurst(): void {
    this.burst = undefined;
  }

  /** Where the storage is short, the oldest states go. */
  private save(): void {
    while (!write(this.place, KEY, { version: 1, states: this.states, at: this.at })) {
      if (this.at === 0 || !write(this.place, KEY, {})) return;
      this.states = this.states.slice(1);
      this.at--;
    }
  }
}
