import { InputError, type DetectorSetup, type LatticeSignalSet, type Reception } from '@stc/core';
import { createSphereDecoder, type ListSphereDecoder } from '@stc/sphere-decoder';
import { isComplexLinear, realModel } from '../decode/real-model.js';
import { searchSpace } from '../decode/search-space.js';
import { labellingOf, type Labelling } from '../signals/labelling.js';
import { matrixWriter } from './matrices.js';
import { memberReader, readMember } from './members.js';

export type LatticeSetup = DetectorSetup<LatticeSignalSet>;

/** The most points in a list. A power of two would put its columns in one set of the cache. */
const LIST_CAPACITY = 4000;

/** A frame as one problem y = G u + noise for each codeword. */
export interface FrameModel {
  /** Rows of G. */
  readonly rows: number;
  /** Consecutive codewords that share one G. */
  readonly span: number;
  /** Whether G is a complex matrix, of which `load` writes only the even columns. */
  readonly complex?: boolean;
  /** Fills the sphere decoder's `matrices`, calls its `prepare`, and fills its `received`. */
  load(reception: Reception, sphere: ListSphereDecoder): void;
}

/** A sphere decoder that holds one frame. */
export interface FrameSphere {
  readonly sphere: ListSphereDecoder;
  readonly labelling: Labelling;
  load(reception: Reception): void;
  /** Reads the member of each step from the points that the sphere decoder last found. */
  readMembers(members: Int32Array): void;
  readMember(step: number, member: Int32Array): void;
}

/** The model in which distance is likelihood: G is the inner code as the channel fades it. */
function channelModel({
  signals,
  steps,
  rx,
  coherence,
  engine,
  nodeBudget,
}: LatticeSetup): FrameModel {
  refuseHopeless(signals, rx, nodeBudget);
  const model = realModel(signals.inner, rx, coherence, steps);
  const complex = isComplexLinear(signals.inner);
  const writeMatrices = matrixWriter(model, engine, complex ? 'even' : 'all');
  return {
    rows: model.rows,
    span: model.span,
    complex,
    load({ gains, samples }, sphere) {
      writeMatrices(gains, sphere.matrices);
      sphere.prepare();
      sphere.received.set(samples);
    },
  };
}

export function frameSphere(setup: LatticeSetup, model = channelModel(setup)): FrameSphere {
  const { signals, steps, engine, nodeBudget, work } = setup;
  const sphere = createSphereDecoder({
    space: searchSpace(signals),
    rows: model.rows,
    vectors: steps,
    span: model.span,
    complex: model.complex,
    listCapacity: LIST_CAPACITY,
    engine,
    nodeBudget,
    work,
  });
  const labelling = labellingOf(signals.constellations, signals.partition);
  const readMembers = memberReader(labelling, sphere, engine);
  return {
    sphere,
    labelling,
    load: (reception) => model.load(reception, sphere),
    readMembers: (members) => readMembers(members, steps),
    readMember: (step, member) => readMember(labelling, sphere, step, member, 0),
  };
}

/** Unknowns beyond the number of equations must be tried one and all, whatever the SNR. */
function refuseHopeless(signals: LatticeSignalSet, rx: number, nodeBudget: number): void {
  const sizes = signals.constellations
    .flatMap(({ grid }) => [grid!.columns, grid!.rows])
    .filter((size) => size > 1)
    .sort((a, b) => a - b);
  const blindTries = (antennas: number): number =>
    sizes
      .slice(0, Math.max(0, sizes.length - 2 * antennas * signals.uses))
      .reduce((product, size) => product * size, 1);
  const most = Math.max(2 ** 18, nodeBudget / 32);
  if (blindTries(rx) <= most) return;
  throw new InputError(
    `With ${rx} receive antenna${rx === 1 ? '' : 's'} there are ${2 * rx * signals.uses} equations ` +
      `for ${sizes.length} unknowns, so an exact search would try ${blindTries(rx).toPrecision(2)} ` +
      `points in every codeword. Use \`rx: ${Math.ceil(sizes.length / (2 * signals.uses))}\`.`,
  );
}
