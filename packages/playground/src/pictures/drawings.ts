import { buildScheme, type DescribedTransceiver, type SchemeDescription } from '@stc/catalog';
import type { OuterCode, Scheme, Trellis } from '@stc/core';
import { analyze, formatAnalysis, formatGraphAnalysis } from '@stc/design';
import { analyzeGraph, checkGraph, isGraphCoded } from '@stc/iterative';
import { checkGraphToSvg, constellationToSvg, partitionToSvg, trellisToSvg } from '@stc/plot';
import { inPageWords } from '../setup/fields.js';
import { loose } from '../setup/parts.js';
import { concatenationOf, senderOf, signalsOf } from './parts.js';

/** A drawing or a report. The note says how to read it, or why there is none. */
export interface Picture {
  readonly title: string;
  readonly svg?: string;
  readonly report?: string;
  readonly note?: string;
}

type Maker = readonly [title: string, make: () => Omit<Picture, 'title'>];

interface Checks {
  readonly columns: number;
  readonly checks: readonly (readonly number[])[];
}

/** What the outer codes of the catalog show of themselves, each by its kind. */
interface OpenedCode extends OuterCode {
  readonly matrix?: Checks;
  readonly motherLength?: number;
  readonly informationSet?: readonly number[];
  readonly definition?: { readonly trellis?: Trellis };
}

const UNTITLED = { title: '' };
const BARE = { title: '', caption: false };

/** Input i of the polar transform is the sum of those outputs whose number has every bit of i. */
export function polarChecks(columns: number, informationSet: readonly number[]): Checks {
  const all = Array.from({ length: columns }, (_, i) => i);
  const frozen = all.filter((input) => !informationSet.includes(input));
  return { columns, checks: frozen.map((i) => all.filter((output) => (output & i) === i)) };
}

/** A binary code's trellis as a scheme that sends each label as a number. */
function onNumbers(trellis: unknown, labels: number): Scheme {
  const signals = Array.from({ length: labels }, (_, label) => [[[label + 1]]]);
  return buildScheme({ signals, trellis } as SchemeDescription);
}

function outerCodePicture(code: OpenedCode, description: unknown): Maker {
  const { name, matrix, motherLength = 0, informationSet = [], definition } = code;
  const labels = definition?.trellis?.labels;
  if (labels) {
    const note = 'One step of an encoder. A label is the number that its code bits spell.';
    const draw = (): string => trellisToSvg(onNumbers(loose(description).trellis, labels), BARE);
    return ['Trellis of the outer code', () => ({ svg: draw(), note })];
  }
  const graph = { name, ...(matrix ?? polarChecks(motherLength, informationSet)) };
  const origin = matrix ? 'of one block' : 'that the frozen inputs make';
  const note = `These are the checks ${origin}, before any bit is punctured or repeated.`;
  return ['Check graph', () => ({ svg: checkGraphToSvg(graph, UNTITLED), note })];
}

function* makersFor(transceiver: DescribedTransceiver, rx: number): Generator<Maker> {
  const { name, description, scheme } = transceiver;
  const signals = signalsOf(transceiver);
  yield ['Constellation', () => ({ svg: constellationToSvg({ name, signals }, UNTITLED) })];
  if (isGraphCoded(transceiver)) {
    yield ['Check graph', () => ({ svg: checkGraphToSvg(checkGraph(transceiver), UNTITLED) })];
    yield ['Analysis', () => ({ report: formatGraphAnalysis(analyzeGraph(transceiver)) })];
    return;
  }
  const outer = concatenationOf(transceiver)?.outer;
  if (outer) yield outerCodePicture(outer, loose(description).outer);
  const sender = senderOf(transceiver)!;
  if (scheme || sender.trellis.states > 1)
    yield ['Trellis', () => ({ svg: trellisToSvg(sender, UNTITLED) })];
  if (signals.labels > 1) yield ['Partition', () => ({ svg: partitionToSvg(sender, UNTITLED) })];
  if (scheme) yield ['Analysis', () => ({ report: formatAnalysis(analyze(scheme, { rx })) })];
}

/** Each picture that the scheme has, the quickest first. */
export function* picturesOf(transceiver: DescribedTransceiver, rx: number): Generator<Picture> {
  for (const [title, make] of makersFor(transceiver, rx)) {
    try {
      yield { title, ...make() };
    } catch (error) {
      yield { title, note: inPageWords(error) };
    }
  }
}
