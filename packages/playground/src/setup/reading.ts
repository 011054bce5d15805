import type { Order, Recipe } from '../curves/recipe.js';
import { menusFor, type Menus } from '../menus/menus.js';
import { blocksOf, type Block } from '../pictures/blocks.js';
import { faultSpan } from './fault-span.js';
import { inPageWords, LABELS, type Fields } from './fields.js';
import { fieldsOf, type Span } from './outline.js';
import { ownDetector } from './parts.js';
import { checkFields, openChannel, openSystem, type Faults, type System } from './plan.js';
import { rivalsOf } from './rivals.js';
import { editorText, isName } from './scheme-text.js';

/** All that the page shows of a set-up, as plain data. */
export interface Reading {
  readonly faults: Faults;
  /** Where the description is at fault. */
  readonly span?: Span;
  /** What the editor holds: a named scheme is written out. */
  readonly text: string;
  readonly menus: Menus;
  readonly gainAt?: number;
  /** Present if the scheme builds. */
  readonly scheme?: { source: Recipe['scheme']; rx: number; frameLength: number; blocks: Block[] };
  /** What Run counts, each in one step: the scheme, and then its rivals. None if a field is wrong. */
  readonly orders: Order[];
  readonly remarks: string[];
}

const sourceOf = ({ name, transceiver }: System): Recipe['scheme'] =>
  name ?? transceiver.description;

/** Where the form and a typed description disagree, the form holds, as a flag of the command does. */
function overruled(fields: Fields, text: string): string[] {
  const stated = isName(fields.scheme) ? {} : (fieldsOf(text) ?? {});
  return (['rx', 'frameLength'] as const)
    .filter(
      (name) =>
        fields[name].trim() && Number(stated[name] ?? fields[name]) !== Number(fields[name]),
    )
    .map(
      (name) =>
        `“${LABELS[name]}” is ${fields[name]}, in place of the description's ${stated[name]}.`,
    );
}

export function readFields(fields: Fields): Reading {
  const { faults, system, channel, step, seed, gainAt } = checkFields(fields);
  const orders: Order[] = [];
  const text = editorText(fields.scheme, system);
  const remarks = system ? overruled(fields, text) : [];
  if (system && channel && step && seed !== undefined) {
    const { rx, transceiver } = system;
    const { frameLength } = transceiver;
    const order = (one: System): Order => {
      const isDefault = [ownDetector(one.transceiver.description), ''].includes(fields.decoder);
      const decoder = isDefault ? {} : { decoder: fields.decoder };
      const recipe = { scheme: sourceOf(one), channel, rx, frameLength, ...decoder, seed };
      return { recipe, steps: [step] };
    };
    orders.push(order(system));
    for (const scheme of rivalsOf(system, fields.rivals)) {
      try {
        const rival = openSystem({ ...fields, scheme, rx: `${rx}`, frameLength: `${frameLength}` });
        openChannel(channel, rival);
        orders.push(order(rival));
      } catch (error) {
        const name = isName(scheme) ? scheme : 'The uncoded code';
        remarks.push(`${name} is left out. ${inPageWords(error).replace(`${name}: `, '')}`);
      }
    }
  }
  return {
    ...{ faults, text, gainAt, orders, remarks },
    span: faults.scheme === undefined ? undefined : faultSpan(text, faults.scheme),
    menus: menusFor({ fields, text, system }),
    scheme: system && {
      source: sourceOf(system),
      rx: system.rx,
      frameLength: system.transceiver.frameLength,
      blocks: blocksOf(system, fields),
    },
  };
}
