import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/yaml';
import { tryTo } from '../attempt.js';

/** A stretch of the text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Where a value stands in a YAML or JSON text, without the comments that follow it. */
export interface Place extends Span {
  readonly kind: 'fields' | 'list' | 'word';
  /** Whether its parts stand between brackets or braces. */
  readonly isInline: boolean;
  /** The text of a word, without quotation marks. */
  readonly word: string;
  readonly parts: readonly Place[];
  /** The name of the field that it is the value of. */
  readonly key?: Place;
}

const BESIDE_VALUES = ['Comment', 'Anchor', 'Tag', 'Key', 'DirectiveEnd', 'DocEnd', ':'];

function valueIn(holder: SyntaxNode | null): SyntaxNode | null {
  let node = holder?.firstChild ?? null;
  while (node && BESIDE_VALUES.includes(node.name)) node = node.nextSibling;
  return node?.name === 'Anchored' || node?.name === 'Tagged' ? valueIn(node) : node;
}

function placeIn(holder: SyntaxNode, text: string): Place {
  const node = valueIn(holder);
  const key = holder.getChild('Key');
  const end = holder.getChild(':')?.to ?? holder.to;
  const { name, from, to } = node ?? { name: '', from: end, to: end };
  const kind = name.endsWith('Mapping') ? 'fields' : name.endsWith('Sequence') ? 'list' : 'word';
  const parts = node?.getChildren(kind === 'fields' ? 'Pair' : 'Item') ?? [];
  const places = parts.map((part) => placeIn(part, text));
  const isInline = name.startsWith('Flow');
  return {
    ...{ kind, isInline, from, parts: places },
    to: isInline ? to : (places.at(-1)?.to ?? to),
    word: kind === 'word' ? text.slice(from, to).replace(/^(["'])(.*)\1$/s, '$2') : '',
    key: key ? placeIn(key, text) : undefined,
  };
}

/** The places of a text, by the editor's own parser. Undefined unless it is a sound set of fields. */
export function outlineOf(text: string): Place | undefined {
  // Tabs and no-break spaces become single spaces, so that every position stays where it is.
  const tree = parser.parse(text.replace(/[\t\u00a0]/g, ' '));
  let isSound = true;
  tree.iterate({ enter: ({ type }) => void (isSound &&= !type.isError) });
  const document = tree.topNode.getChild('Document');
  const whole = isSound && document ? tryTo(() => placeIn(document, text)) : undefined;
  return whole?.kind === 'fields' ? whole : undefined;
}

/** A field by its name, or an entry of a list by its number. */
export const partOf = (place: Place | undefined, step: string): Place | undefined =>
  place?.parts.find(({ key }, i) => (key?.word ?? `${i}`) === step);

function valueAt({ kind, word, parts }: Place): unknown {
  if (kind === 'word') return word;
  if (kind === 'list') return parts.map(valueAt);
  return Object.fromEntries(parts.map((part) => [part.key?.word, valueAt(part)]));
}

/** The fields of a text, whether or not they make a scheme. Every word in them stays text. */
export function fieldsOf(text: string): Record<string, unknown> | undefined {
  const whole = outlineOf(text);
  return whole && (valueAt(whole) as Record<string, unknown>);
}
