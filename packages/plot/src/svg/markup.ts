import { escapeMarkup } from '@stc/core/text';

/** SVG source. Only `element` makes it, so a string among the children is always escaped. */
export interface Markup {
  readonly source: string;
}

export type Child = Markup | string | false | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function write(child: Child): string {
  if (!child) return '';
  if (typeof child === 'string') return escapeMarkup(child);
  return 'source' in child ? child.source : child.map(write).join('');
}

/** A hundredth of a pixel is finer than any print. */
export function round(value: number): number {
  return Math.round(100 * value) / 100;
}

export function element(name: string, attributes: Attributes, ...children: Child[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? round(value) : escapeMarkup(value)}"`;
  });
  const [open, inside] = [`<${name}${written.join('')}`, write(children)];
  return { source: inside ? `${open}>${inside}</${name}>` : `${open}/>` };
}

export function group(attributes: Attributes, ...children: Child[]): Markup {
  return element('g', attributes, children);
}

export function moved(x: number, y: number, ...children: Child[]): Markup {
  return group({ transform: `translate(${round(x)} ${round(y)})` }, children);
}
