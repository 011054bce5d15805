import { canonical, digest } from '@stc/results/internal';
import { isSame, type Order, type Recipe, type Step } from './recipe.js';

/** What a figure shows beside its curves. */
export interface Comparison {
  readonly gainAt: number;
  /** The label of a curve. */
  readonly baseline?: string;
  readonly limit: string;
}

const LIMIT_FLAGS = ['outage', 'finite-length'];

/** One word of a POSIX shell. A link may come from anyone, so nothing in it may act as code. */
function quote(word: string): string {
  return /^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** JSON in printable ASCII, so that no character can act on a terminal. */
function printable(value: unknown): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

/** A file is named for its content, so that no command replaces or resumes the files of another. */
const fileFor = (kind: string, content: unknown, ending = 'json'): string =>
  `${kind}-${digest(canonical(content)).slice(0, 8)}.${ending}`;

const flags = (values: Record<string, unknown>): string[] =>
  Object.entries(values).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );

const line = (...words: string[]): string => ['stc', ...words].map(quote).join(' ');

const schemeWord = ({ scheme }: Recipe): string =>
  typeof scheme === 'string' ? scheme : fileFor('scheme', scheme);

function simulateLines(orders: readonly Order[]): string[] {
  const [{ recipe, steps }] = orders;
  const { channel, rx, frameLength, decoder, seed } = recipe;
  const goal = (step: Step): Record<string, unknown> =>
    'snrDb' in step
      ? { snr: step.snrDb, errors: step.errors }
      : { 'target-fer': step.targetFer, precision: step.precision };
  return steps.map((step) =>
    line(
      'simulate',
      ...orders.map((order) => schemeWord(order.recipe)),
      ...flags({ ...goal(step), 'max-frames': step.maxFrames }),
      ...flags({ channel, rx, 'frame-length': frameLength, decoder, seed }),
      ...flags({ out: fileFor('run', orders) }),
    ),
  );
}

/** Neighbours that differ in nothing but their scheme share their commands. */
function inGroups(orders: readonly Order[]): Order[][] {
  const settings = ({ recipe, steps }: Order): unknown => [{ ...recipe, scheme: '' }, steps];
  const groups: Order[][] = [];
  for (const order of orders) {
    const last = groups.at(-1);
    const joins = last?.every(
      (one) => isSame(settings(one), settings(order)) && !isSame(one, order),
    );
    if (joins) last!.push(order);
    else groups.push([order]);
  }
  return groups;
}

/** Lines for a POSIX shell that count the same frames, and then draw the same figure. */
export function commandFor(orders: readonly Order[], comparison: Comparison): string {
  if (orders.length === 0) return '';
  const groups = inGroups(orders);
  const descriptions = orders.flatMap(({ recipe }) =>
    typeof recipe.scheme === 'string'
      ? []
      : `printf '%s\\n' ${quote(printable(recipe.scheme))} > ${schemeWord(recipe)}`,
  );
  const { gainAt, baseline, limit } = comparison;
  const plot = line(
    'plot',
    ...groups.map((group) => fileFor('run', group)),
    ...(LIMIT_FLAGS.includes(limit) ? [`--${limit}`] : []),
    ...flags({ 'gain-at': gainAt, baseline, out: fileFor('figure', [orders, comparison], 'svg') }),
  );
  return [...new Set(descriptions), ...groups.flatMap(simulateLines), plot].join('\n');
}
