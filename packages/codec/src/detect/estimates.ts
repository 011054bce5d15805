// A likelihood for each coordinate is a channel whose matrix is diagonal. Exact detection on that
// channel rounds, keeps the point inside a cross or a coset, and lists and demaps.
import type { DetectorSetup, LatticeSignalSet, OpenDetector } from '@stc/core';
import { multiply, Port, type NormalEquations } from '@stc/sphere-decoder/internal';
import { sphereDetector } from '../lattice/detector.js';
import type { FrameModel } from '../lattice/frame-sphere.js';
import { treeDemapper } from '../lattice/tree-demapper.js';
import { findGrid } from '../signals/find-grid.js';
import { unknownsOf } from '../signals/unknowns.js';
import { closedForm } from '../soft/closed-form.js';
import { Candidates } from './candidates.js';
import type { Demapper, PointLister, Question, Receiver, Search } from './contracts.js';
import { withWorkOf } from './measure.js';
import { bitsIn } from '../signals/labelling.js';

/** A frame as a diagonal channel: coordinate j has the cost (`outputs[j]` − `gains[j]` · u[j])². */
export interface Estimates extends Receiver {
  /** Consecutive steps that share their gains. */
  readonly span: number;
  readonly gains: Port;
  readonly outputs: Port;
  readonly takesPriors: boolean;
  /** Fills the ports for the frame last received: all their steps, or at least those given. */
  run(priors?: Float64Array, steps?: Int32Array): void;
}

/** More nodes than a search on a diagonal model can want. The caller's budget is for real searches. */
const AMPLE = 1 << 30;
/** A smaller variance counts as this much, so that every LLR is finite. */
const LEAST_VARIANCE = 1e-100;

/** Asks a detector for the `estimate` of each step. */
export function stepByStep(detector: OpenDetector, { signals, steps }: DetectorSetup): Estimates {
  const n = 2 * unknownsOf(signals).inner.symbols;
  const bits = bitsIn(signals.memberFields);
  const [gains, outputs] = [new Port(steps, n), new Port(steps, n)];
  const [means, variances, own] = [n, n, bits].map((length) => new Float64Array(length));
  let n0 = 1;
  return withWorkOf(detector, {
    span: 1,
    gains,
    outputs,
    takesPriors: true,
    receive(reception) {
      n0 = reception.n0 || 1;
      detector.receive(reception);
    },
    run(priors) {
      for (let step = 0; step < steps; step++) {
        for (let bit = 0; bit < bits; bit++) own[bit] = priors?.[step * bits + bit] ?? 0;
        detector.estimate!(step, means, variances, own);
        for (let j = 0, at = step * n; j < n; j++, at++) {
          gains.data[at] = Math.sqrt(n0 / 2 / Math.max(variances[j], LEAST_VARIANCE));
          outputs.data[at] = gains.data[at] * means[j];
        }
      }
    },
  });
}

/** `[coordinate][coordinate of the grid]`: a set's own points may be its grids, turned or skewed. */
function axesOf({ source, inner }: LatticeSignalSet): number[][] {
  const bases = source?.constellations.map((each) => findGrid(each)!.basis);
  const all = Array.from({ length: 2 * inner.symbols }, (_, j) => j);
  return all.map((i) =>
    all.map((j) => (bases && i >> 1 === j >> 1 ? bases[i >> 1][j & 1][i & 1] : Number(i === j))),
  );
}

function diagonalModel({ span, gains, outputs }: Estimates, signals: LatticeSignalSet): FrameModel {
  const axes = axesOf(signals);
  const n = axes.length;
  return {
    rows: n,
    span,
    load(_, sphere) {
      const diagonals = gains.data;
      const matrices = sphere.matrices.fill(0);
      for (let at = 0; at < gains.length; at++) {
        const row = at % n;
        for (let j = row & ~1; j <= (row | 1); j++) {
          matrices[(at - row + j) * n + row] = diagonals[at] * axes[row][j];
        }
      }
      sphere.prepare();
      sphere.received.set(outputs.data);
    },
  };
}

function diagonalEquations({ gains, outputs }: Estimates, n: number): NormalEquations {
  const [g, y] = [gains.read(n), outputs.read(n)];
  return {
    gram: g.map((gain, i) => g.map((_, j) => (i === j ? multiply(gain, gain) : 0))),
    matched: g.map((gain, j) => multiply(gain, y[j])),
  };
}

/** Where there is no grid to search, every codeword is measured. */
function everyPoint({ gains, outputs }: Estimates, setup: DetectorSetup): Candidates {
  const { signals } = setup;
  const { toPoint } = unknownsOf(signals).subsets;
  const members = Array.from({ length: 1 << signals.memberFields[0] }, (_, member) => [member]);
  const points: number[][][] = [];
  const list: OpenDetector['list'] = (step, label, add) =>
    (points[label] ??= members.map((member) => toPoint(label, member))).forEach((u, member) => {
      let cost = 0;
      for (let j = 0; j < u.length; j++) {
        const error =
          outputs.data[outputs.offsets[step] + j] - gains.data[gains.offsets[step] + j] * u[j];
        cost += error * error;
      }
      add(members[member], cost);
    });
  return new Candidates({ receive() {}, list }, setup);
}

export function estimateSearch(estimates: Estimates, setup: DetectorSetup): Search & PointLister {
  const { signals } = setup;
  const exact =
    signals.kind === 'lattice'
      ? sphereDetector(
          { ...setup, signals, nodeBudget: AMPLE, work: false },
          diagonalModel(estimates, signals),
        )
      : everyPoint(estimates, setup).search();
  return withWorkOf(estimates, {
    ...exact,
    receive(reception) {
      estimates.receive(reception);
      estimates.run();
      exact.receive(reception);
    },
  });
}

export function estimateDemapper(estimates: Estimates, setup: DetectorSetup): Demapper {
  const { signals } = setup;
  const unknowns = unknownsOf(signals);
  const equations = { ...diagonalEquations(estimates, 2 * unknowns.inner.symbols), receive() {} };
  const exact =
    closedForm(unknowns, equations, setup) ??
    (signals.kind === 'lattice'
      ? treeDemapper(
          { ...setup, signals, nodeBudget: AMPLE, work: false },
          diagonalModel(estimates, signals),
        )
      : everyPoint(estimates, setup).demapper());
  let frame: Parameters<Receiver['receive']>[0];
  let isFresh = false;

  function refresh(question: Question): void {
    const priors = estimates.takesPriors ? question.priors : undefined;
    if (isFresh && !priors) return;
    estimates.run(priors);
    exact.receive(frame);
    isFresh = !priors;
  }

  return withWorkOf(estimates, {
    receive(reception) {
      estimates.receive((frame = reception));
      isFresh = false;
    },
    measure(question, metrics) {
      refresh(question);
      exact.measure(question, metrics);
    },
    refine: exact.refine,
    demap(question, llrs, labels) {
      if (!labels) refresh(question);
      exact.demap(question, llrs, labels);
    },
  } satisfies Demapper);
}
