import { schemeNames, type SchemeDescription } from '@stc/catalog';
import { formatScheme } from '@stc/catalog/text';
import { FIELD_NAMES, type Fields } from '../setup/fields.js';
import { menusFor, partsOf, withPart, type Menu, type Parts } from '../setup/parts.js';
import { readFields, type Reading } from '../setup/plan.js';
import { byId } from './dom.js';

const CHANNELS: Menu = {
  slow: 'Slow fading',
  fast: 'Fast fading',
  'block:20': 'Blocks of 20 uses',
  'rician:k=10': 'Rician, K = 10',
  'doppler:0.001': 'Doppler, 0.001',
  'ofdm:eva': 'OFDM, LTE EVA',
  'slow:correlation=0.7': 'Slow, correlated',
  'slow:pilots=4': 'Slow, 4 pilots',
  awgn: 'Noise alone',
};
const PARTS: readonly (keyof Parts)[] = ['inner', 'constellation', 'partition', 'trellis'];
const TYPING_MS = 300;

const control = (id: string): HTMLInputElement => byId(id);

function fillMenu(id: string, menu: Menu, chosen: string, otherwise: string): void {
  const options = Object.entries(menu).map(
    ([key, label]) => new Option(label, key, false, key === chosen),
  );
  if (!Object.hasOwn(menu, chosen)) {
    options.unshift(Object.assign(new Option(otherwise, '', false, true), { disabled: true }));
  }
  byId(id).replaceChildren(...options);
}

/** The controls of the set-up. Menus write into the text fields, which alone are read. */
export class Form {
  private fields!: Fields;
  /** The last description without a fault, which the menus of parts show and change. */
  private description: SchemeDescription = { inner: 'golden', constellation: '16-QAM' };
  private typing?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: (fields: Fields, reading: Reading) => void) {
    for (const name of FIELD_NAMES) {
      control(name).oninput = (): void => {
        this.fields = { ...this.fields, [name]: control(name).value };
        clearTimeout(this.typing);
        this.typing = setTimeout(() => this.read(), TYPING_MS);
      };
    }
    const onPick = (id: string, change: (key: string) => Partial<Fields>): void =>
      control(id).addEventListener('change', () =>
        this.show({ ...this.fields, ...change(control(id).value) }),
      );
    onPick('named', (scheme) => ({ scheme }));
    onPick('channel-menu', (channel) => ({ channel }));
    for (const part of PARTS) {
      onPick(part, (key) => ({ scheme: formatScheme(withPart(this.description, part, key)) }));
    }
  }

  show(fields: Fields): void {
    this.fields = fields;
    for (const name of FIELD_NAMES) control(name).value = fields[name];
    const { scheme } = this.read().values;
    if (!scheme?.isNamed) return;
    // Once edited, it is no longer the scheme of that name.
    const unnamed = {
      ...scheme.description,
      format: undefined,
      version: undefined,
      name: undefined,
    };
    control('scheme').value = formatScheme(unnamed);
  }

  /** Takes in all that has been typed, and shows each fault under its field. */
  read(): Reading {
    clearTimeout(this.typing);
    const reading = readFields(this.fields);
    for (const name of FIELD_NAMES) {
      control(name).ariaInvalid = String(name in reading.faults);
      byId(`${name}-fault`).textContent = reading.faults[name] ?? '';
    }
    this.description = reading.values.scheme?.description ?? this.description;
    const parts = partsOf(this.description);
    const menus = menusFor(parts);
    for (const part of PARTS) fillMenu(part, menus[part], parts[part], 'as described');
    const names = Object.fromEntries(schemeNames().map((name) => [name, name]));
    fillMenu('named', names, this.fields.scheme.trim(), 'your own');
    fillMenu('channel-menu', CHANNELS, this.fields.channel, 'as described');
    this.onChange(this.fields, reading);
    return reading;
  }
}
