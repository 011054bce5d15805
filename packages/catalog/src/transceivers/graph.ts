import type { InnerCode, Transceiver } from '@stc/core';
import { within } from '@stc/core/internal';
import { graphCoded, isGraphCoded, type GraphCoded } from '@stc/iterative';
import { chooseStreams, reedMullerChain, type Chain } from '@stc/iterative/internal';
import { z } from 'zod';
import type { DescribeOptions } from '../schemes/describe.js';
import {
  buildConstellations,
  constellationSchema,
  describeConstellations,
} from '../schemes/parts/constellation.js';
import { buildInner, describeInner, innerSchema } from '../schemes/parts/inner.js';
import { buildPartition, describePartition, partitionSchema } from '../schemes/parts/partition.js';
import { head, tail } from '../schemes/schema.js';
import type { Link, TransceiverForm } from './form.js';

const REED_MULLER = 'reed-muller';

const degreeList = z.array(z.int().min(0)).min(1).max(16);

const schema = z.strictObject({
  ...head,
  inner: innerSchema,
  constellation: constellationSchema.optional(),
  chain: partitionSchema.shape.chain.optional(),
  bpcu: z.number().positive().describe('Bits per channel use. It sets the number of checks.'),
  graph: z
    .strictObject({
      antennas: z
        .int()
        .min(1)
        .optional()
        .describe('Transmit antennas, if more than the inner code has.'),
      precoded: z.boolean().optional().describe('Turns the codewords by random unitary matrices.'),
      interleaved: z.boolean().optional().describe('Sends the uses of a codeword far apart.'),
      frozenBits: z.int().min(0).optional().describe('Bits at the top of the chain that are 0.'),
      folded: z.boolean().optional().describe('Each check of a codeword sees its whole label.'),
      fieldBits: z.int().min(2).max(8).optional().describe('Bits in a symbol.'),
      degrees: z
        .union([degreeList, z.array(degreeList).min(1).max(4096)], {
          error: 'expected a list such as [1, 1], or a list of such lists',
        })
        .optional()
        .describe('The checks on each symbol of a codeword. Several lists take turns.'),
      longDegree: z
        .int()
        .min(0)
        .optional()
        .describe('The degree of a further, long check on each codeword.'),
      mixing: z.int().min(0).optional().describe('Mixes the symbols of a label.'),
      seed: z.int().min(0).optional().describe('Chooses the edges and the coefficients.'),
      rounds: z.int().min(1).optional().describe('The most rounds of message passing.'),
      reach: z
        .number()
        .positive()
        .optional()
        .describe('How far lists reach at first, in units of N0.'),
    })
    .describe('Checks over GF(2^m) on the codewords. A rule chooses whatever is left open.'),
  ...tail,
});

export type GraphDescription = z.output<typeof schema>;

type ChainDescription = NonNullable<GraphDescription['chain']>;

function buildChain(chain: ChainDescription, inner: InnerCode): Chain {
  if (chain === REED_MULLER) return reedMullerChain(2 * inner.symbols);
  return { vectors: [buildPartition({ chain, levels: [0, 0] }).sublatticeVectors] };
}

function describeChain({ vectors }: Chain, inner: InnerCode, expand: boolean): ChainDescription {
  const dimension = 2 * inner.symbols;
  if (!expand && vectors.join() === reedMullerChain(dimension).vectors.join()) return REED_MULLER;
  const whole = { dimension, labelVectors: [], sublatticeVectors: vectors.flat() };
  return describePartition(whole, inner.name, expand).chain;
}

function build(description: GraphDescription): GraphCoded {
  const { name, rx, constellation, chain, bpcu, graph, frameLength } = description;
  const inner = within('inner', () => buildInner(description.inner));
  return graphCoded({
    name,
    rx,
    inner,
    constellation: constellation
      ? within('constellation', () => buildConstellations(constellation))
      : undefined,
    chain: chain ? within('chain', () => buildChain(chain, inner)) : undefined,
    bpcu,
    frameLength,
    ...graph,
  });
}

function describe(
  transceiver: Transceiver,
  { expand = false }: DescribeOptions,
): GraphDescription | undefined {
  if (!isGraphCoded(transceiver)) return undefined;
  const { name, inner, constellation, chain, bpcu, frameLength, ...graph } = transceiver.parts;
  const lists = graph.degrees.map((list) => [...list]);
  return {
    name,
    inner: describeInner(inner, expand),
    constellation: describeConstellations([constellation].flat()),
    ...(chain && { chain: describeChain(chain, inner, expand) }),
    bpcu,
    graph: { ...graph, degrees: lists.length > 1 ? lists : lists[0] },
    frameLength,
  };
}

/** Version 1 knew layered codes only, and had these defaults. */
function upgrade(description: GraphDescription): GraphDescription {
  const { inner, constellation, graph } = description;
  if (constellation === undefined) return description;
  const { symbols } = within('inner', () => buildInner(inner));
  const [{ bits }] = [within('constellation', () => buildConstellations(constellation))].flat();
  const fieldBits = Math.max(2, Math.min(8, (symbols * bits) >> 1));
  const defaults = { folded: false, fieldBits, degrees: [1, 1], rounds: 50, reach: 8 };
  return { ...description, graph: { ...defaults, ...graph } };
}

/** Two streams alone make too thin a lattice, so they take the Golden code where the frame allows. */
function family({ tx, rx, bpcu, frameLength = 128 }: Link): GraphDescription {
  const streams = chooseStreams(tx, rx, bpcu);
  const inner =
    streams === 2 && frameLength % 2 === 0 ? 'golden' : `spatial-multiplexing-${streams}`;
  return { inner, bpcu, graph: { antennas: tx }, frameLength };
}

const on =
  (inner: string, qam: number, bpcu: number, graph: GraphDescription['graph']) =>
  (): GraphDescription => ({
    inner,
    constellation: `${qam}-QAM`,
    chain: inner,
    bpcu,
    graph: { folded: false, fieldBits: 8, degrees: [1, 1], rounds: 50, reach: 8, ...graph },
    frameLength: 260,
  });

/** Each was tuned for two antennas at each end, and frames of 260 uses. Recordings rely on them. */
const named = {
  'gst-ldpc-5bpcu': on('golden', 16, 5, {
    degrees: [
      [1, 1],
      [1, 1],
      [1, 1],
      [1, 2],
    ],
    mixing: 123,
    seed: 3,
  }),
  'gst-ldpc-6bpcu': on('golden', 16, 6, { mixing: 123, seed: 4 }),
  'gst-ldpc-7bpcu': on('golden', 16, 7, { fieldBits: 7, mixing: 108, seed: 3 }),
  'gst-ldpc-10bpcu': on('golden', 64, 10, { mixing: 254, seed: 2 }),
  'gst-ldpc-fast-6bpcu': on('golden', 16, 6, {
    degrees: [
      [1, 1],
      [2, 2],
      [2, 2],
      [2, 2],
    ],
    mixing: 33,
    reach: 6,
    seed: 1,
  }),
  'sst-ldpc-6bpcu': on('silver', 16, 6, { mixing: 2, seed: 4 }),
};

export const graphForm: TransceiverForm<GraphDescription> = {
  key: 'graph',
  schema,
  named,
  families: { graph: family },
  upgrade,
  build,
  describe,
};
