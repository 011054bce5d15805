import type { DetectorSetup } from '@stc/core';
import {
  compile,
  divide,
  max,
  min,
  multiply,
  Port,
  subtract,
  type Node,
  type Run,
} from '@stc/sphere-decoder/internal';
import type { FrameEquations } from '../decode/normal-equations.js';
import type { Demapper, Question } from '../detect/contracts.js';
import type { Unknowns } from '../signals/unknowns.js';
import { findRing, ringLlrs, ringMetrics } from './ring.js';
import { ownMetrics, priorMetrics, llrsOf, type Metric } from './streams.js';
import { bitsIn } from '../signals/labelling.js';

/**
 * Max-log soft output without a search, where the equations allow it: stream by stream if those do
 * not disturb each other, and else around a ring. It takes the same time at any SNR.
 */
export function closedForm(
  unknowns: Unknowns,
  equations: FrameEquations,
  { signals, steps, engine }: DetectorSetup,
): (Demapper & { readonly sums: number }) | undefined {
  const { labelling } = unknowns;
  if (!labelling) return undefined;
  const { symbols } = unknowns;
  const streams = symbols.flat();
  const { gram } = equations;
  const isApart =
    labelling.parityBits === 0 &&
    streams.every(({ coordinates }) =>
      coordinates.every((i) => gram[i].every((entry, j) => entry === 0 || coordinates.includes(j))),
    );
  const ring = isApart ? undefined : findRing(symbols, labelling, gram);
  if (!isApart && !ring) return undefined;

  const bits = bitsIn(signals.memberFields);
  const scalars = new Port(steps, 2, () => 0);
  const [n0, reach] = scalars.read(2);
  const [priors, llrs] = [new Port(steps, bits), new Port(steps, bits)];
  const [own, whole] = [new Port(steps, signals.labels), new Port(steps, signals.labels)];

  function measuring(metric: Metric): Node[] {
    const metrics = ring ? ringMetrics(ring, metric) : [0];
    const best = min(metrics);
    return metrics.map((value, label) => own.write(subtract(value, best), label));
  }

  function demapping(metric: Metric, hasTrellis: boolean): Node[] {
    const labels = hasTrellis
      ? { own: own.read(signals.labels), whole: whole.read(signals.labels) }
      : undefined;
    const found = ring
      ? ringLlrs(ring, metric, labels)
      : streams.flatMap((stream) => {
          const against = priorMetrics(stream, metric.priors);
          return llrsOf(
            stream,
            ownMetrics(stream, metric).map((value, at) => [value, against[at]]),
          );
        });
    const floor = multiply(reach, -1);
    return found.map(([bit, llr]) => llrs.write(max(min([llr, reach]), floor), bit));
  }

  const programs = new Map<string, Run>();
  function run(name: string, question: Question, writes: (metric: Metric) => Node[]): void {
    const key = question.priors ? `${name} with priors` : name;
    if (!programs.has(key)) {
      const lower = gram.map((row, i) => row.slice(0, i + 1).map((entry) => divide(entry, n0)));
      const metric = {
        gram: gram.map((row, i) => row.map((_, j) => lower[i][j] ?? lower[j][i])),
        matched: equations.matched.map((entry) => divide(entry, n0)),
        priors: question.priors && priors.read(bits),
      };
      programs.set(key, compile(writes(metric), engine));
    }
    scalars.data[0] = question.n0;
    scalars.data[1] = question.reach;
    if (question.priors) priors.data = question.priors;
    programs.get(key)!();
  }

  return {
    sums: ring?.sums ?? 0,
    receive: equations.receive,
    measure(question, metrics) {
      own.data = metrics;
      run('measure', question, measuring);
    },
    demap(question, found, labels) {
      llrs.data = found;
      if (labels) [own.data, whole.data] = [labels.own, labels.whole];
      run('demap', question, (metric) => demapping(metric, labels !== undefined));
    },
  };
}
