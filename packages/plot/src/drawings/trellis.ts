import type { Scheme } from '@stc/core';
import { element, group, round, type Attributes, type Child } from '../svg/markup.js';
import { GREY, INK, pen } from '../svg/pens.js';
import { circle, line, type Position } from '../svg/shapes.js';
import { counted, text, textWidth } from '../svg/text.js';
import { membersOf } from './antenna-subsets.js';
import { finish, type DrawOptions } from './drawing.js';
import { excerpt, type Excerpt } from './excerpt.js';
import { withKey } from './key.js';
import { notationOf } from './notation.js';

/** Which part of a trellis to draw. */
export interface TrellisOptions extends DrawOptions {
  /** The first state whose branches are drawn: 0 unless given. */
  readonly from?: number;
  /** How many states' branches are drawn, up to 256. By default, as many as stay legible. */
  readonly states?: number;
}

const [LABEL_SIZE, LEADING, LABELS_PER_LINE, HEADING] = [10.5, 13, 16, 24];
/** Up to this size, each input has a line style of its own. */
const STYLED = { inputs: 4, states: 16 };

/** One section of a scheme's trellis, with the labels of its branches, as the text of an SVG file. */
export function trellisToSvg(scheme: Scheme, options: TrellisOptions = {}): string {
  const part = excerpt(scheme.trellis, options.from, options.states);
  const { sources, targets, inputs } = part;
  const notation = notationOf(scheme);
  const isStyled = inputs > 1 && inputs <= STYLED.inputs && sources.length <= STYLED.states;
  const isFanned = !isStyled && sources.length > 1;

  const cell =
    9 +
    Math.max(
      ...sources.map(({ branches }) =>
        Math.max(...branches.map(({ label }) => textWidth(notation.write(label), LABEL_SIZE))),
      ),
    );
  const lines = Math.ceil(inputs / LABELS_PER_LINE);
  const listWidth = Math.max(44, cell * Math.min(inputs, LABELS_PER_LINE));
  const numberWidth = textWidth(String(scheme.trellis.states - 1), 11);
  const rows = Math.max(sources.length, targets.length);
  const height = Math.max(
    sources.length * (lines * LEADING + (lines > 1 ? 8 : 0)),
    targets.length * LEADING,
    Math.min(46 * rows, 400),
    rows === 1 ? 14 * inputs : 0,
  );
  const left = listWidth + numberWidth + 30;
  const right = left + Math.min(Math.max(190, 0.55 * height), 340);
  const level = (i: number, count: number): number => HEADING + ((i + 0.5) * height) / count;
  const entry = new Map(
    targets.map((state, i): [number, Position] => [state, [right, level(i, targets.length)]]),
  );

  const drawSource = ({ state, branches }: Excerpt['sources'][number], row: number): Child => {
    const y = level(row, sources.length);
    const marks = branches.map(({ input, next, label }, i): Child => {
      const parallel = branches.filter((other) => other.next === next);
      const bend =
        (parallel.indexOf(branches[i]) - (parallel.length - 1) / 2) *
        Math.min(26, (height / rows / parallel.length) * 1.6);
      // In a thicket, the first state's fan stands out and shows the pattern.
      const style = isStyled
        ? { ...pen(input).stroke, 'stroke-width': 1 }
        : isFanned && row > 0
          ? { stroke: '#8c8c8c', 'stroke-width': 0.45 }
          : { stroke: INK, 'stroke-width': 0.9 };
      const x =
        listWidth - (Math.min(inputs, LABELS_PER_LINE) - (i % LABELS_PER_LINE) - 0.5) * cell;
      const baseline = y + (Math.floor(i / LABELS_PER_LINE) - (lines - 1) / 2) * LEADING;
      return [
        branchLine([left, y], entry.get(next) ?? [right, y], bend, style),
        text(x, baseline, notation.write(label), {
          anchor: 'middle',
          size: LABEL_SIZE,
          fill: isStyled ? pen(input).colour : undefined,
        }),
      ];
    });
    return group(
      { class: 'state' },
      marks,
      circle([left, y], 3),
      text(left - 9, y, String(state), { anchor: 'end', size: 11, bold: true }),
    );
  };

  const width = right + Math.max(numberWidth + 14, 34);
  const content = [
    text(
      listWidth - (cell * Math.min(inputs, LABELS_PER_LINE)) / 2,
      8,
      inputs > 1 ? 'labels' : 'label',
      { anchor: 'middle', size: 11, fill: GREY },
    ),
    text(left - 8, 8, 'state', { anchor: 'middle', size: 11, fill: GREY }),
    text(right, 8, 'next state', { anchor: 'middle', size: 11, fill: GREY }),
    sources.map(drawSource).reverse(),
    [...entry].map(([state, [x, y]]) => [
      circle([x, y], 3),
      text(x + 9, y, String(state), { size: 11, bold: true }),
    ]),
  ];
  const caption = describe(scheme, part, notation.meaning);
  const picture = { width, height: HEADING + height, content };
  const key = Array.from({ length: inputs }, (_, input) => ({
    sample: line([-14, 0], [14, 0], pen(input).stroke),
    label: `input ${input}`,
  }));
  return finish(
    'Trellis',
    scheme,
    { ...(isStyled ? withKey(picture, key, 28) : picture), caption },
    options,
  );
}

function branchLine(from: Position, to: Position, bend: number, style: Attributes): Child {
  if (bend === 0) return line(from, to, style);
  const control = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 + bend];
  return element('path', {
    d: `M${from.map(round)}Q${control.map(round)} ${to.map(round)}`,
    fill: 'none',
    ...style,
  });
}

function describe(
  { trellis, signals }: Scheme,
  { sources, inputs }: Excerpt,
  meaning: string,
): string {
  const [first, last] = [sources[0].state, sources[sources.length - 1].state];
  const members = membersOf(signals);
  return [
    `${counted(trellis.states, 'state')}, with ${counted(trellis.inputs, 'branch', 'branches')} from each.`,
    sources.length < trellis.states &&
      `Only those from ${first === last ? `state ${first}` : `states ${first} to ${last}`} are drawn.`,
    inputs < trellis.inputs && `Inputs from ${inputs} on are left out.`,
    inputs > 1 && 'Labels, left to right, belong to the branches from top to bottom.',
    `A label ${meaning}.`,
    members > 1 && `Each branch stands for ${counted(members, 'parallel transition')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
