import { autocompletion, completionKeymap } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Span } from '../setup/outline.js';
import { complete } from './completion.js';

const validity = new Compartment();

const KEYS = [
  // Ctrl+Enter runs. Tab is left alone, so that it moves on to the next control.
  { key: 'Mod-Enter', run: () => true },
  ...completionKeymap,
  ...defaultKeymap,
];

/** The text of the description. The page's journal keeps its history. */
export class Editor {
  private readonly view: EditorView;
  private isSetting = false;

  /** `onType` hears of the user's edits, and of how many characters each took away. */
  constructor(parent: HTMLElement, onType: (text: string, deleted: number) => void) {
    const listen = ({ docChanged, changes }: ViewUpdate): void => {
      if (!docChanged || this.isSetting) return;
      let deleted = 0;
      changes.iterChangedRanges((from, to) => (deleted += to - from));
      onType(this.text, deleted);
    };
    this.view = new EditorView({
      parent,
      extensions: [
        [lineNumbers(), keymap.of(KEYS), EditorView.lineWrapping],
        [yaml(), syntaxHighlighting(classHighlighter), bracketMatching()],
        // Until an arrow key chooses from the list, Enter begins a new line.
        autocompletion({
          override: [complete],
          ...{ icons: false, selectOnOpen: false, interactionDelay: 0, defaultKeymap: false },
        }),
        EditorView.contentAttributes.of({
          id: 'scheme',
          'aria-labelledby': 'scheme-label',
          'aria-describedby': 'scheme-fault',
        }),
        validity.of([]),
        EditorView.updateListener.of(listen),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Leaves the cursor at the end of what changed. */
  set text(given: string) {
    const [old, text] = [this.text, given.replace(/\r\n?/g, '\n')];
    if (text === old) return;
    let same = 0;
    while (same < Math.min(old.length, text.length) && old.at(-1 - same) === text.at(-1 - same))
      same++;
    this.isSetting = true;
    this.view.dispatch({
      changes: { from: 0, to: old.length, insert: text },
      selection: { anchor: text.length - same },
    });
    this.isSetting = false;
  }

  /** Underlines the place of a fault, or with none, clears the mark. */
  mark(message = '', span?: Span): void {
    const { view } = this;
    const within = (at: number): number => Math.min(at, view.state.doc.length);
    const faults = span
      ? [{ from: within(span.from), to: within(span.to), message, severity: 'error' as const }]
      : [];
    const attributes = EditorView.contentAttributes.of({ 'aria-invalid': String(!!message) });
    view.dispatch(setDiagnostics(view.state, faults), {
      effects: validity.reconfigure(attributes),
    });
  }
}
