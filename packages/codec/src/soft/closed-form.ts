import type { DetectorSetup } from '@stc/core';
import { compile, divide, multiply, Port, type Node, type Run } from '@stc/sphere-decoder/internal';
import type { FrameEquations } from '../decode/normal-equations.js';
import type { Demapper, Question } from '../detect/contracts.js';
import type { Unknowns } from '../signals/unknowns.js';
import { findRing, ringLlrs, ringMetrics } from './ring.js';
import { ownMetrics, priorMetrics, writeLlrs, type Metric } from './streams.js';

/**
 * Max-log soft output without a search, where the equations allow it: stream by stream if those do
 * not disturb each other, and else around a ring. It takes the same time at any SNR.
 */
export function closedForm(
  unknowns: Unknowns,
  equations: FrameEquations,
  { signals, steps, engine }: DetectorSetup,
): Demapper | undefined {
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

  const bits = signals.memberFields.reduce((total, width) => total + width);
  const noise = new Port(steps, 1, () => 0);
  const [priors, llrs] = [new Port(steps, bits), new Port(steps, bits)];
  const [own, whole] = [new Port(steps, signals.labels), new Port(steps, signals.labels)];

  function measuring(metric: Metric): Node[] {
    const metrics = ring ? ringMetrics(ring, metric) : [0];
    return metrics.map((value, label) => own.write(value, label));
  }

  function demapping(metric: Metric, hasTrellis: boolean): Node[] {
    if (ring) {
      const labels = hasTrellis
        ? { own: own.read(signals.labels), whole: whole.read(signals.labels) }
        : undefined;
      return ringLlrs(ring, metric, llrs, labels);
    }
    return streams.flatMap((stream) => {
      const against = priorMetrics(stream, metric.priors);
      return writeLlrs(
        stream,
        ownMetrics(stream, metric).map((value, at) => [value, against[at]]),
        llrs,
      );
    });
  }

  const programs = new Map<string, Run>();
  function run(
    name: string,
    question: Question,
    writes: (metric: Metric) => Node[],
    wanted?: Int32Array,
  ): void {
    const key = question.priors ? `${name} with priors` : name;
    if (!programs.has(key)) {
      const precision = divide(1, noise.read(1)[0]);
      const lower = gram.map((row, i) =>
        row.slice(0, i + 1).map((entry) => multiply(entry, precision)),
      );
      const metric = {
        gram: gram.map((row, i) => row.map((_, j) => lower[i][j] ?? lower[j][i])),
        matched: equations.matched.map((entry) => multiply(entry, precision)),
        priors: question.priors && priors.read(bits),
      };
      programs.set(key, compile(writes(metric), engine));
    }
    noise.data[0] = question.n0;
    if (question.priors) priors.data = question.priors;
    programs.get(key)!(wanted);
  }

  return {
    receive: equations.receive,
    measure(question, metrics) {
      own.data = metrics;
      run('measure', question, measuring);
    },
    demap(question, found, labels, wanted) {
      llrs.data = found;
      if (labels) [own.data, whole.data] = [labels.own, labels.whole];
      run('demap', question, (metric) => demapping(metric, labels !== undefined), wanted);
    },
  };
}
