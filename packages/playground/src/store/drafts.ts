import { z } from 'zod';
import { erase, idsUnder, read, write, type Place } from './records.js';

const PREFIX = 'stc-playground-text:';

const schema = z.object({
  version: z.literal(1),
  field: z.enum(['scheme', 'channel']),
  text: z.string(),
  typed: z.number(),
});

/** A description or a channel as it was last typed, at the time `typed`. */
export type Draft = z.output<typeof schema> & { readonly id: string };

/** Every text that was typed in any tab, until the user forgets it. They outlive Undo and the tab. */
export class Drafts {
  /** The draft that further keys in a field go to. */
  private readonly open = new Map<Draft['field'], string>();

  constructor(private readonly place: Place) {}

  /** The latest first, and each text once. */
  get all(): Draft[] {
    return this.stored.filter(
      ({ text }, i, all) => all.findIndex((other) => other.text === text) === i,
    );
  }

  type(field: Draft['field'], text: string, typed = Date.now()): void {
    if (!text.trim()) return this.close();
    const id = this.open.get(field) ?? `${typed}-${Math.random().toString(36).slice(2)}`;
    this.open.set(field, id);
    write(this.place, PREFIX + id, { version: 1, field, text, typed });
  }

  /** The texts are about to be replaced, so further keys begin new drafts. */
  close(): void {
    this.open.clear();
  }

  forget({ text }: Draft): void {
    for (const draft of this.stored) if (draft.text === text) erase(this.place, PREFIX + draft.id);
  }

  private get stored(): Draft[] {
    return idsUnder(this.place, PREFIX)
      .flatMap((id) => {
        const draft = read(this.place, PREFIX + id, schema);
        return draft ? [{ ...draft, id }] : [];
      })
      .sort((a, b) => b.typed - a.typed);
  }
}
