import type { Analysis, Determinant, FastFading, Figure, WitnessStep } from '../analysis/types.js';
import { decibels, short, withDelta } from './numbers.js';

type Row = [name: string, value: string, certainty?: string] | false | undefined;

const CERTAINTY = { exact: 'exact', bound: 'lower bound', limited: 'limited search' };

export function section(title: string, rows: Row[]): string[] {
  const lines = rows
    .filter((row) => Array.isArray(row))
    .map(([name, value, mark = '']) => `  ${name.padEnd(31)}${value.padEnd(35)} ${mark}`.trimEnd());
  return lines.length > 0 ? ['', title, ...lines] : [];
}

const steps = ({ witness }: Figure): string =>
  witness.length > 1 ? `, ${witness.length} steps` : '';

function slowFading(a: Analysis): Row[] {
  const determinant = (name: string, figure?: Determinant): Row => {
    if (!figure) return undefined;
    const floor = figure.atLeast === undefined ? '' : `; at least ${withDelta(figure.atLeast, a)}`;
    const value = figure.rank < a.tx ? `0 (rank ${figure.rank})` : withDelta(figure.value, a);
    return [name, value + steps(figure), CERTAINTY[figure.certainty] + floor];
  };
  // Sums of the steps' determinants are 0, and say nothing, where a step cannot have full rank.
  const bound = (name: string, figure: Figure | undefined, of: string): Row =>
    !!a.worstEvent &&
    !!figure?.value && [
      name,
      withDelta(figure.value, a) + steps(figure),
      figure.certainty === 'limited' ? CERTAINTY.limited : `lower bound on ${of}`,
    ];
  return [
    ['rank', `${a.rank} of ${a.tx}`, CERTAINTY[a.rankCertainty]],
    [`diversity, ${a.rx} receiving`, String(a.diversity), CERTAINTY[a.rankCertainty]],
    determinant('least determinant', a.determinant),
    a.rank === a.tx && ['  at unit energy per antenna', short(a.unitEnergyDeterminant)],
    a.rank < a.tx && ['  product of eigenvalues', short(a.determinant.product)],
    a.worstEvent && determinant('parallel transitions, Δp', a.parallel),
    a.parallel && determinant('worst trellis event', a.worstEvent),
    bound('shortest event, Δs = Σ det', a.shortestEvent, 'such events'),
    a.shortestEventBySubsets?.value !== a.shortestEvent?.value &&
      bound('  by subsets, not levels', a.shortestEventBySubsets, 'such events'),
    bound("the papers' bound, Δ′", a.sumBound, 'all events'),
    bound('Minkowski bound', a.minkowskiBound, 'trellis events'),
    ['trace', short(a.trace.value) + steps(a.trace), CERTAINTY[a.trace.certainty]],
  ];
}

function gains({ gains, worstEvent }: Analysis): string[] {
  if (!gains) return [];
  const row = (name: string, gain?: number): Row =>
    gain !== undefined && [name, `${decibels(gain)} dB`];
  const energies = `${short(gains.symbolEnergy)} against ${short(gains.uncodedSymbolEnergy)}`;
  return section(`Asymptotic gain over the uncoded inner code (symbol energy ${energies})`, [
    worstEvent && row('γ′(Δp)', gains.parallel),
    worstEvent && row('γ′(Δs)', gains.shortestEvent),
    worstEvent && row('γ′', gains.bound),
    row('from the least determinant', gains.asymptotic),
  ]);
}

function chain({ chain, innerDeterminant }: Analysis): string[] {
  if (!chain) return [];
  const unit = innerDeterminant ? `δ = ${short(chain.unit)}` : short(chain.unit);
  return section(
    `Partition chain, over differences of 16-QAM points, in units of ${unit}`,
    chain.determinants.map((value, level) => [
      `level ${level}: ${short(value)}`,
      `u = (${chain.witnesses[level].join(', ')})`,
      CERTAINTY[chain.certainty],
    ]),
  );
}

function spectrum(a: Analysis): string[] {
  const { lines, anyLength, eventLength, certainty } = a.spectrum;
  return section(
    `Spectrum, for events of ${anyLength ? 'any length' : `up to ${eventLength} steps`}`,
    lines.map(({ rank, product, multiplicity }) => [
      rank < a.tx ? `rank ${rank}, product ${short(product)}` : withDelta(product, a),
      `${short(multiplicity)} per step`,
      CERTAINTY[certainty],
    ]),
  );
}

function fastFading(name: string, figures?: FastFading): Row[] {
  if (!figures) return [];
  const { effectiveLength, rankSum, productDeterminant: product } = figures;
  return [
    [
      `effective length${name}`,
      String(effectiveLength),
      product.certainty === 'limited' ? CERTAINTY.limited : 'exact',
    ],
    [
      '  product determinant',
      `${short(product.value)}, rank sum ${rankSum}`,
      CERTAINTY[product.certainty],
    ],
  ];
}

function encoder({ rotations, catastrophic }: Analysis): Row[] {
  const angles = rotations.filter(({ invariant }) => invariant).map(({ degrees }) => `${degrees}°`);
  return [
    rotations.length > 0 &&
      (angles.length > 0
        ? ['rotationally invariant', angles.join(', '), 'on seeded frames']
        : ['rotationally invariant', 'no', 'exact']),
    catastrophic !== undefined && ['catastrophic', catastrophic ? 'yes' : 'no', 'exact'],
  ];
}

function complexText([re, im]: number[]): string {
  const [x, y] = [re, Math.abs(im)].map((part) => Number(part.toFixed(3)));
  if (y === 0) return String(x);
  return `${x === 0 ? '' : x}${im < 0 ? '-' : x === 0 ? '' : '+'}${y}j`;
}

function witness(title: string, event?: WitnessStep[]): string[] {
  if (!event) return [];
  const lines = event.map(({ states, labels, symbols, difference }) => {
    const matrix = difference.map((row) => row.map(complexText).join(' ')).join('; ');
    const what = symbols ? `u = (${symbols.join(', ')})` : `D = [${matrix}]`;
    return `  states ${states.join(' | ')}, labels ${labels.join(' | ')}, ${what}`;
  });
  return ['', `${title} (sent | wrong)`, ...lines];
}

/** One analysis as a page of plain text. */
export function formatAnalysis(a: Analysis): string {
  const shape = a.states > 1 ? `, ${a.states} states with ${a.branches} branches each` : '';
  return [
    `${a.scheme}: ${short(a.bpcu)} bpcu (${short(a.rate)} with framing), ${a.tx} sending${shape}`,
    '',
    a.verdict,
    ...section('Slow fading', slowFading(a)),
    ...gains(a),
    ...chain(a),
    ...spectrum(a),
    ...section('Fast fading', [
      ...fastFading('', a.fastFading),
      ...fastFading(', trellis', a.parallel && a.fastFading.trellis),
    ]),
    ...section('Encoder', encoder(a)),
    ...witness(
      a.worstEvent ? 'Worst parallel transition' : 'Closest codewords',
      a.parallel?.witness,
    ),
    ...witness('Worst trellis event', a.worstEvent?.witness),
    '',
    `Determinants are det(D Dᴴ) at a mean energy of ${short(a.energy)} per channel use. ` +
      `Rank tolerance: ${a.rankTolerance} of the trace.`,
    ...a.notes,
  ].join('\n');
}
