import { tryTo } from '../attempt.js';
import { unite, type Entry } from '../curves/recipe.js';
import { erase, idsUnder, write, type Place } from './records.js';
import { fromStored, toStored } from './stored-curve.js';

const PREFIX = 'stc-playground:';
const SAVE_MS = 1000;

/**
 * The curves, which stay until they are removed. Each has its own key in the lasting storage, and
 * is united with what lies there before it is saved, so no tab overwrites another's counts. What
 * does not fit waits in the tab's own storage, and is tried again.
 */
export class Shelf {
  /** Why a stored value cannot be read, by its id. It is left as it is. */
  readonly unreadable = new Map<string, string>();
  /** True while the lasting storage refuses some counts. */
  isRefused = false;
  private readonly byId = new Map<string, Entry>();
  private readonly unsaved = new Set<string>();
  private saving?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly lasting: Place,
    private readonly ofTab: Place,
    private readonly onChange: () => void = () => {},
  ) {
    for (const id of idsUnder(lasting, PREFIX)) this.take(id, lasting);
    for (const id of idsUnder(ofTab, PREFIX)) {
      this.take(id, ofTab);
      if (this.byId.has(id)) this.saveSoon(id);
    }
  }

  /** The oldest first. */
  get entries(): Entry[] {
    return [...this.byId.values()].sort((a, b) => a.begun - b.begun);
  }

  get ids(): string[] {
    return [...this.byId.keys(), ...this.unreadable.keys()];
  }

  put(entry: Entry): void {
    this.byId.set(entry.id, unite(entry, this.byId.get(entry.id)));
    this.saveSoon(entry.id);
    this.onChange();
  }

  remove(id: string): void {
    for (const held of [this.byId, this.unsaved, this.unreadable]) held.delete(id);
    for (const place of [this.lasting, this.ofTab]) erase(place, PREFIX + id);
    this.save();
    this.onChange();
  }

  /** Takes in what another tab did to a key. Gives the curve, if it is new to this tab. */
  follow(key: string | null): Entry | undefined {
    if (!key?.startsWith(PREFIX)) return undefined;
    const id = key.slice(PREFIX.length);
    const isNew = !this.byId.has(id);
    const isGone = !this.take(id, this.lasting);
    if (isGone && !this.unsaved.has(id)) this.byId.delete(id);
    this.onChange();
    return isNew ? this.byId.get(id) : undefined;
  }

  save(): void {
    for (const id of this.unsaved) {
      this.take(id, this.lasting);
      const stored = toStored(this.byId.get(id)!);
      if (write(this.lasting, PREFIX + id, stored)) {
        this.unsaved.delete(id);
        this.unreadable.delete(id);
        erase(this.ofTab, PREFIX + id);
      } else write(this.ofTab, PREFIX + id, stored);
    }
    clearTimeout(this.saving);
    this.saving = undefined;
    this.unsaved.forEach((id) => this.saveSoon(id));
    if (this.isRefused === this.unsaved.size > 0) return;
    this.isRefused = !this.isRefused;
    this.onChange();
  }

  private saveSoon(id: string): void {
    this.unsaved.add(id);
    this.saving ??= setTimeout(() => this.save(), SAVE_MS);
  }

  /** Unites a stored curve with this tab's. False if there is no such key. */
  private take(id: string, place: Place): boolean {
    this.unreadable.delete(id);
    const text = tryTo(() => place().getItem(PREFIX + id));
    if (typeof text !== 'string') return false;
    try {
      const [stored, own] = [fromStored(id, text), this.byId.get(id)];
      // Of two states with the same counts, an unsaved one is the later.
      const united = own && this.unsaved.has(id) ? unite(own, stored) : unite(stored, own);
      this.byId.set(id, united);
      if (united !== stored) this.saveSoon(id);
    } catch (error) {
      const isGarbled = error instanceof SyntaxError || error instanceof TypeError;
      this.unreadable.set(id, isGarbled ? 'It is damaged.' : (error as Error).message);
    }
    return true;
  }
}
