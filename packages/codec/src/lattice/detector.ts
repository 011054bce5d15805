import type { Engine, OpenDetector } from '@stc/core';
import type { PointList, PointLister, Search } from '../detect/contracts.js';
import {
  frameSphere,
  type FrameSphere,
  type LatticeSetup,
  type FrameModel,
} from './frame-sphere.js';
import { memberReader } from './members.js';

/** `list` holds the points that cost up to this many times the noise more than the best. */
const LIST_REACH = 20;

/** A detector's limit includes the points that lie on it, and a sphere's radius does not. */
const radiusOf = (limit: number): number => limit * (1 + Number.EPSILON) + Number.MIN_VALUE;

function writeLabels(syndromes: Int32Array, mask: number, labels: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) labels[i] = syndromes[i] & mask;
}

/** Exact searches in a linear model of the frame, which by default is the channel itself. */
export function sphereDetector(
  setup: LatticeSetup,
  model?: FrameModel,
): Search & PointLister & Pick<OpenDetector, 'list'> {
  const { signals, steps, engine, work } = setup;
  const frame = frameSphere(setup, model);
  const { sphere } = frame;
  const mask = signals.labels - 1;
  const labels = new Int32Array(steps);
  const costs = new Float64Array(steps);
  let areCostsDue = false;
  /** Most frames need the nearest points alone, so their costs wait until someone reads them. */
  function nearestCosts(): Float64Array {
    if (!areCostsDue) return costs;
    areCostsDue = false;
    sphere.measure();
    costs.set(sphere.distances);
    return costs;
  }
  const nearest = {
    labels,
    margins: sphere.margins,
    get costs() {
      return nearestCosts();
    },
  };
  const labelList = {
    count: 0,
    labels: sphere.listedLabels,
    costs: sphere.listedDistances,
    bound: 0,
  };
  let readPoints: ReturnType<typeof pointReader> | undefined;
  let hitsBeforeList = 0;
  let n0 = 0;

  /** A search that ran out of nodes may have missed any point but the nearest. */
  const boundOfList = (step: number): number =>
    sphere.limitHits > hitsBeforeList ? nearest.costs[step] : sphere.listBound;

  return {
    receive(reception) {
      areCostsDue = false;
      n0 = reception.n0 ?? 0;
      frame.load(reception);
    },
    detect(step, label, member, limit = Infinity) {
      // The search overwrites the nearest point's distance.
      nearestCosts();
      const cost = sphere.findInCoset(step, label, mask, radiusOf(limit));
      if (cost < Infinity) frame.readMember(step, member);
      return cost;
    },
    findNearest(members) {
      sphere.findPoints();
      frame.readMembers(members);
      if (mask !== 0) writeLabels(sphere.syndromes, mask, labels, steps);
      areCostsDue = true;
      return nearest;
    },
    listLabels(step, limit) {
      hitsBeforeList = sphere.limitHits;
      labelList.count = sphere.listLabels(step, radiusOf(limit));
      labelList.bound = boundOfList(step);
      return labelList;
    },
    listPoints(step, limit) {
      hitsBeforeList = sphere.limitHits;
      const count = sphere.listPoints(step, radiusOf(limit));
      return (readPoints ??= pointReader(frame, mask, engine))(count, boundOfList(step));
    },
    list(step, label, add) {
      const radius = radiusOf(sphere.findInCoset(step, label, mask) + LIST_REACH * n0);
      const found = sphere.listPoints(step, radius, label, mask);
      const { count, members, costs } = (readPoints ??= pointReader(frame, mask, engine))(found, 0);
      const { length } = signals.memberFields;
      for (let i = 0; i < count; i++) add(members.subarray(i * length, (i + 1) * length), costs[i]);
    },
    treeOf: (step) => sphere.treeOf(step),
    nodes: work ? sphere.nodesOfVector : undefined,
    get limitHits() {
      return sphere.limitHits;
    },
  };
}

/** Turns the sphere decoder's list of points into labels and members. */
function pointReader(
  { sphere, labelling }: FrameSphere,
  mask: number,
  engine: Engine,
): (count: number, bound: number) => PointList {
  const { syndromes, distances: costs } = sphere.pointList;
  const readMembers = memberReader(labelling, sphere.pointList, engine);
  const labels = new Int32Array(syndromes.length);
  const members = new Int32Array(syndromes.length * labelling.memberFields.length);
  const list = { count: 0, labels, costs, members, bound: 0 };
  return (count, bound) => {
    readMembers(members, count);
    if (mask !== 0) writeLabels(syndromes, mask, labels, count);
    list.count = count;
    list.bound = bound;
    return list;
  };
}
