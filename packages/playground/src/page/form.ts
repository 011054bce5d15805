import { Editor } from '../editor/editor.js';
import type { MenuName } from '../menus/menus.js';
import { FIELD_NAMES, OPTIONS, type FieldName, type Fields } from '../setup/fields.js';
import type { Reading } from '../setup/reading.js';
import type { Drafts } from '../store/drafts.js';
import type { Journal } from '../store/journal.js';
import { TaskWorker } from '../workers/task-worker.js';
import { button, byId, fillMenu, make, render, setText } from './dom.js';

const TYPING_MS = 300;
/** An edit that takes away more characters than this replaces a text, rather than mends it. */
const MENDING = 3;

const control = (id: string): HTMLInputElement => byId(id);

/** The fields whose control holds their value. The rest have the editor, or a menu that knows more. */
const PLAIN = FIELD_NAMES.filter((name) => !['scheme', 'rx', 'decoder'].includes(name));

/**
 * The controls of the set-up, which the journal holds. Schemes are built in a worker, one request
 * after another, so a menu always edits the latest text.
 */
export class Form {
  private readonly editor = new Editor(byId('editor'), (text, deleted) => {
    this.type('scheme', text, deleted > MENDING);
    this.typedScheme = text;
  });
  private readonly worker = new TaskWorker();
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private typing?: ReturnType<typeof setTimeout>;
  private last?: { fields: Fields; reading: Reading };
  /** A name that is being typed is not written out under the user's hands. */
  private typedScheme?: string;

  constructor(
    private readonly journal: Journal,
    private readonly drafts: Drafts,
    private readonly onRead: (reading: Reading) => void,
  ) {
    for (const [name, labels] of Object.entries(OPTIONS))
      fillMenu(name, { choices: Object.entries(labels), chosen: Object.keys(labels)[0] });
    for (const name of PLAIN) {
      control(name).oninput = (): void => {
        const { value } = control(name);
        this.type(
          name,
          value,
          name in OPTIONS || value.length < this.fields[name].length - MENDING,
        );
      };
    }
    for (const menu of document.querySelectorAll<HTMLSelectElement>('select[data-menu]'))
      menu.onchange = (): void => this.choose(menu.id as MenuName, menu.value);
    byId('undo').onclick = (): void => this.move(-1);
    byId('redo').onclick = (): void => this.move(1);
    addEventListener('keydown', (event) => {
      const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
      if (key !== 'z' && key !== 'y') return;
      event.preventDefault();
      this.move(key === 'y' || event.shiftKey ? 1 : -1);
    });
    byId('drafts').ontoggle = (): void => this.showDrafts();
    this.editor.text = this.fields.scheme;
  }

  get fields(): Fields {
    return this.journal.fields;
  }

  /** Puts in a whole set-up, as one step that Undo takes back. */
  set(fields: Fields, remark = ''): void {
    this.journal.set(fields);
    this.fill();
    setText('menu-remark', remark);
  }

  /** The set-up once all that was typed and chosen has been taken in. Each fault shows at its field. */
  read(): Promise<Reading> {
    clearTimeout(this.typing);
    this.typing = undefined;
    return this.inTurn(async (fields) => {
      const reading =
        fields === this.last?.fields ? this.last.reading : await this.worker.call('read', fields);
      return () => {
        this.last = { fields, reading };
        this.show(reading);
        return reading;
      };
    });
  }

  private type(name: FieldName, text: string, replaces: boolean): void {
    if (replaces) {
      this.journal.endBurst();
      this.drafts.close();
    }
    this.journal.type(name, text);
    if (name === 'scheme' || name === 'channel') this.drafts.type(name, text);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => void this.read(), name in OPTIONS ? 0 : TYPING_MS);
    this.showState();
  }

  private choose(menu: MenuName, key: string): void {
    void this.inTurn(async (fields) => {
      const chosen = await this.worker.call('choose', { fields, menu, key });
      return () => this.set(chosen.fields, chosen.remark);
    });
  }

  private move(step: -1 | 1): void {
    void this.inTurn(async () => () => {
      this.journal.move(step);
      this.set(this.fields);
    });
  }

  /** Runs work after all earlier work, and again if the user typed meanwhile. Then applies its outcome. */
  private inTurn<Result>(work: (fields: Fields) => Promise<() => Result>): Promise<Result> {
    this.waiting++;
    this.showState();
    const done = this.queue.then(async () => {
      for (;;) {
        const { fields } = this;
        const apply = await work(fields);
        if (fields === this.fields) return apply();
      }
    });
    this.queue = done
      .catch((error: Error) => setText('run-fault', error.message))
      .finally(() => {
        this.waiting--;
        this.showState();
      });
    return done;
  }

  private fill(): void {
    const { fields } = this;
    this.drafts.close();
    this.typedScheme = undefined;
    // A name is written out when it has been read.
    if (/[\s:]/.test(fields.scheme.trim())) this.editor.text = fields.scheme;
    for (const name of PLAIN)
      if (control(name).value !== fields[name]) control(name).value = fields[name];
    void this.read();
  }

  private showState(): void {
    byId('setup').ariaBusy = String(this.waiting > 0 || this.typing !== undefined);
    control('undo').ariaDisabled = String(!this.journal.has(-1));
    control('redo').ariaDisabled = String(!this.journal.has(1));
  }

  private show(reading: Reading): void {
    const { faults, menus, scheme } = reading;
    if (this.typedScheme !== this.fields.scheme) this.editor.text = reading.text;
    this.editor.mark(faults.scheme, reading.span);
    for (const name of FIELD_NAMES) {
      setText(`${name}-fault`, faults[name]);
      if (name !== 'scheme') control(name).ariaInvalid = String(name in faults);
      if (name in faults) control(name).closest('details')?.setAttribute('open', '');
    }
    // A menu that has been changed again keeps the user's choice.
    if (this.waiting === 1) {
      for (const [name, offer] of Object.entries(menus)) {
        const isOff = (control(name).disabled = offer.choices.length === 0);
        // Menus come and go only with a scheme that builds, so the editor stays put under the keys.
        if (scheme) control(name).parentElement!.hidden = isOff;
        fillMenu(name, offer, name === 'named' ? 'Your own' : scheme ? undefined : '–');
      }
    }
    control('frameLength').placeholder = String(scheme?.frameLength ?? '');
    const searches = !this.fields.snr.trim() || /auto/i.test(this.fields.snr);
    control('precision').parentElement!.hidden = !searches;
    control('errors').parentElement!.hidden = searches;
    this.showDrafts();
    this.onRead(reading);
  }

  private showDrafts(): void {
    const { all } = this.drafts;
    byId('drafts').hidden = all.length === 0;
    render(byId('draft-list'), all, () =>
      all.map((draft) => {
        const when = new Date(draft.typed).toLocaleString();
        const use = (): void => this.set({ ...this.fields, [draft.field]: draft.text });
        const forget = (): void => {
          this.drafts.forget(draft);
          this.showDrafts();
        };
        return make(
          'li',
          make('div', make('span.note', when), make('pre', draft.text.slice(0, 2000))),
          button('Use', `the text of ${when}`, use),
          button('Forget', `the text of ${when}`, forget),
        );
      }),
    );
  }
}
