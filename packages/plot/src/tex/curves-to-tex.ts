import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { escapeLatex } from '@stc/core/text';
import type { Curve } from '@stc/results';
import { layOut, type Layout } from '../chart/layout.js';
import { PALE } from '../chart/marks.js';
import { COLUMN, OPTION_NAMES, type PlotOptions } from '../curves/options.js';
import type { Series } from '../curves/series.js';
import { valueAt } from '../figure/crop.js';
import { figureOf } from '../figure/figure-of.js';
import { keysOf, type Axis, type Dot, type Figure, type Line } from '../figure/figure.js';
import type { Pen } from '../svg/pens.js';
import type { Position } from '../svg/shapes.js';
import { wrap } from '../svg/text.js';
import { standalone } from './standalone.js';

/** The nearest that pgfplots has to the markers of the pens, in their order. */
const MARKS = ['*', 'square*', 'triangle*', 'diamond*', 'pentagon*', 'oplus*', 'otimes*'];
const LEGEND_PLACES = {
  'south west': 'legend pos=south west',
  'north east': 'legend pos=north east',
  below: 'legend style={at={(0.5,0)}, yshift=-30pt, anchor=north, draw=none}',
};
/** The legend's letters in the SVG are this much wider than TeX's. */
const ZOOM = 1.2;
/** A number without a unit would count in the units of the axes. */
const BOUND_ARROW = '+(-5pt,0pt) -- +(5pt,0pt) +(0pt,0pt) -- +(0pt,-10pt)';

const number = (value: number): string => String(Number(value.toPrecision(6)));
const points = (pixels: number): string => `${number(0.75 * pixels)}pt`;
const at = ([x, y]: Position): string => `(${number(x)},${number(y)})`;

function styleOf({ dash, width, shape, isHollow }: Pen, name: string): string {
  const dashes = dash?.split(' ').map((length, i) => `${i % 2 ? 'off' : 'on'} ${points(+length)}`);
  const fill = isHollow ? 'white' : name;
  return [
    `${name}, line width=${points(0.8 * width)}`,
    dashes && `dash pattern=${dashes.join(' ')}`,
    shape !== undefined && `mark=${MARKS[shape]}, mark options={solid, fill=${fill}}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function axisOptions(name: 'x' | 'y', { title, range, isLog, ticks }: Axis): string[] {
  const label = escapeLatex(title).replace('Eb/N0', () => '$E_b/N_0$');
  const given = ticks && [
    `${name}tick={${ticks.map(({ value }) => number(value)).join(',')}}`,
    `${name}ticklabels={${ticks.map((tick) => `{${escapeLatex(tick.label)}}`).join(',')}}`,
    `scaled ${name} ticks=false`,
  ];
  return [
    `${name}label={${label}}`,
    `${name}mode=${isLog ? 'log' : 'normal'}, ${name}min=${number(range[0])}, ${name}max=${number(range[1])}`,
    ...(given ?? (isLog ? [`${name}minorgrids`] : [])),
  ];
}

/** The markers of a line as a table, with the distances to the ends of their intervals. */
function dotTable(dots: readonly Dot[], style: string, y: Axis): string[] {
  if (dots.length === 0) return [];
  // TeX's numbers are small, so an interval ends just outside the frame.
  const [floor, ceiling] = [valueAt(y, -0.05), valueAt(y, 1.05)];
  const rows = dots.map(({ x, y, low = y, high = y }) =>
    [x, y, y - Math.max(low, floor), Math.min(high, ceiling) - y].map(number).join(' '),
  );
  const hasBars = dots.some(({ low, high }) => (low ?? high) !== undefined);
  const bars = hasBars ? ', error bars/.cd, y dir=both, y explicit, error bar style={solid}' : '';
  return [
    `\\addplot[${style}, only marks, forget plot${bars}] table[y error minus=below, y error plus=above] {`,
    ...['x y below above', ...rows].map((row) => `  ${row}`),
    '};',
  ];
}

function plotLine(
  { gain, dots, firm, pale }: Line,
  label: readonly string[],
  style: string,
  y: Axis,
): string[] {
  const faint = `${style}, opacity=${PALE}`;
  const stroke = (piece: readonly Position[], how: string): string[] => [
    `\\addplot[${how}, no marks, forget plot] coordinates {`,
    ...piece.map((position) => `  ${at(position)}`),
    '};',
  ];
  const marks = (isUnfinished: boolean): string[] =>
    dotTable(
      dots.filter((dot) => Boolean(dot.isUnfinished) === isUnfinished),
      isUnfinished ? faint : style,
      y,
    );
  const bounds = dots
    .filter((dot) => dot.isBound)
    .map((dot) => `\\draw[${style}, solid, -stealth] ${at([dot.x, dot.y])} ${BOUND_ARROW};`);
  return [
    `\\addlegendimage{${style}}`,
    `\\addlegendentry{${label.map(escapeLatex).join('\\\\')}${gain ? escapeLatex(` (${gain})`) : ''}}`,
    ...pale.flatMap((piece) => stroke(piece, faint)),
    ...firm.flatMap((piece) => stroke(piece, style)),
    ...[...marks(false), ...marks(true), ...bounds],
  ];
}

/** The legend's keys, and the arrow of the gain. */
function remarks(figure: Figure, { axes, gainPlace }: Layout): string[] {
  const samples = {
    bound: `legend image code/.code={\\draw[draw=black, -stealth] (0.3cm,5pt) ${BOUND_ARROW};}`,
    pale: `draw=black, opacity=${PALE}`,
  };
  const keys = keysOf(figure).flatMap(({ kind, label }) => [
    `\\addlegendimage{${samples[kind]}}`,
    `\\addlegendentry{${label}}`,
  ]);
  const { arrow } = figure;
  if (!arrow || !gainPlace) return keys;
  const [across, down] = [gainPlace[0] / axes.width, gainPlace[1] / axes.height];
  return [
    ...keys,
    `\\draw[stealth-stealth] ${at([arrow.left, arrow.y])} -- ${at([arrow.right, arrow.y])};`,
    `\\node[fill=white, inner sep=1pt] at (rel axis cs:${number(across)},${number(1 - down)}) {${escapeLatex(arrow.label)}};`,
  ];
}

/**
 * A figure of curves as a LaTeX file for pgfplots, which compiles alone and holds its own data.
 * It is one column of a two-column paper wide, unless the options say otherwise.
 * @example
 * writeFileSync('fer.tex', curvesToTex([uncoded, coded], { gainAt: 1e-3 }));
 */
export function curvesToTex(
  curves: readonly (Curve | Series)[],
  options: PlotOptions = {},
): string {
  warnOfUnknownOptions('curvesToTex', options, OPTION_NAMES);
  const { width = COLUMN.width, height = COLUMN.height, title, theme = 'light' } = options;
  if (theme !== 'light')
    throw new InputError('A LaTeX figure is for white paper. Leave out `theme`.');
  const figure = figureOf(curves, options);
  const layout = layOut(figure, { ...options, width, height }, ZOOM);
  const { axes, pens, legendPlace, labels } = layout;
  const settings = [
    // The numbers and titles take less room than in the SVG, so the axes may take a little more.
    `scale only axis, width=${points(axes.width / ZOOM + 24)}, height=${points(axes.height / ZOOM)}`,
    ...(title
      ? [
          `title={${wrap(title, axes.width).map(escapeLatex).join('\\\\')}}, title style={align=center}`,
        ]
      : []),
    'grid=major, major grid style={black!22}, minor grid style={black!8}, mark size=1.8pt',
    ...axisOptions('x', figure.x),
    ...axisOptions('y', figure.y),
    'legend cell align=left, legend style={draw=black!25, cells={align=left}, font=\\scriptsize}',
    LEGEND_PLACES[legendPlace],
  ];
  return standalone(
    ['\\usepackage{pgfplots}', '\\pgfplotsset{compat=1.16}'],
    [
      '\\begin{tikzpicture}[font=\\footnotesize]',
      ...pens.flatMap((pen, i) => [
        `\\definecolor{colour${i + 1}}{HTML}{${pen.colour.slice(1).toUpperCase()}}`,
        `\\tikzset{curve ${i + 1}/.style={${styleOf(pen, `colour${i + 1}`)}}}`,
      ]),
      '\\begin{axis}[',
      ...settings.map((line) => `  ${line},`),
      ']',
      ...figure.lines.flatMap((line, i) => plotLine(line, labels[i], `curve ${i + 1}`, figure.y)),
      ...remarks(figure, layout),
      '\\end{axis}',
      '\\end{tikzpicture}',
    ],
  );
}
