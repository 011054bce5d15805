// Split the symbols into two halves, such that in each half the real parts do not disturb the
// imaginary ones. Two streams are like that, and so are the pairs of many codes of four symbols.
// The four groups of coordinates then form a ring, in which only neighbours meet. Given the values
// of one half, the two groups of the other are chosen apart, and no tree is needed.
import {
  add,
  least,
  subtract,
  sum,
  type NormalEquations,
  type Pair,
  type Value,
} from '@stc/sphere-decoder/internal';
import type { Labelling } from '../signals/labelling.js';
import { placesOf, type Stream, type StreamPoint } from '../signals/unknowns.js';
import { ownMetrics, priorMetrics, llrsOf, type Metric } from './streams.js';

/** Above so many sums for a codeword, a tree search is quicker. */
const MOST_SUMS = 25_000;
const MOST_COSETS = 256;

export interface Ring {
  /** The halves are groups 0 and 2, and groups 1 and 3. */
  readonly groups: readonly Stream[];
  /** The bits that choose a coset of 2Zⁿ. Its points are the cosets of all labels, label by label. */
  readonly cosets: Stream;
  readonly labels: number;
  /** Roughly, for one codeword. */
  readonly sums: number;
}

/** Every combination of the points of some streams. */
const joined = (streams: readonly Stream[]): Stream =>
  streams.reduce(
    (a, b) => ({
      coordinates: [...a.coordinates, ...b.coordinates],
      bits: [...a.bits, ...b.bits],
      points: a.points.flatMap((p) =>
        b.points.map((q) => ({
          values: [...p.values, ...q.values],
          bits: [...p.bits, ...q.bits],
          parities: p.parities | q.parities,
        })),
      ),
    }),
    { coordinates: [], bits: [], points: [{ values: [], bits: [], parities: 0 }] },
  );

/** The ring that takes the fewest sums, if any takes few enough. */
export function findRing(
  symbols: readonly (readonly Stream[])[],
  labelling: Labelling,
  gram: NormalEquations['gram'],
): Ring | undefined {
  const { labelParities, cosetPieces } = labelling;
  const count = cosetPieces.reduce(
    (product, { mask }) => product * (mask + 1),
    labelParities.length,
  );
  if (count > MOST_COSETS) return undefined;
  function groupsOf(half: readonly (readonly Stream[])[]): Stream[][] {
    const groups = [half.map(([real]) => real), half.flatMap((streams) => streams.slice(1))];
    const [these, those] = groups.map((group) => group.flatMap(({ coordinates }) => coordinates));
    return these.every((i) => those.every((j) => gram[i][j] === 0)) ? groups : [half.flat(), []];
  }
  const rings = symbols.map((_, cut) => {
    const [[a, c], [b, d]] = [symbols.slice(0, cut), symbols.slice(cut)].map(groupsOf);
    const sizes = [a, b, c, d].map((group) =>
      group.reduce((size, { points }) => size * points.length, 1),
    );
    const sums = sizes.reduce(
      (all, size, i) => all + size * sizes[(i + 1) % 4] * (4 + sizes[(i + 2) % 4]),
      0,
    );
    return { groups: [a, b, c, d], sums };
  });
  const best = rings.reduce((a, b) => (b.sums < a.sums ? b : a));
  if (best.sums > MOST_SUMS) return undefined;

  const [piece] = cosetPieces;
  const bits = piece ? placesOf(piece, labelling) : [];
  const points = [...labelParities].flatMap((ofLabel) =>
    [...(piece?.parities ?? [0])].map((parities, word) => ({
      values: [],
      bits: bits.map((_, i) => (word >> (bits.length - 1 - i)) & 1),
      parities: ofLabel ^ parities,
    })),
  );
  return {
    groups: best.groups.map(joined),
    cosets: { coordinates: [], bits, points },
    labels: labelParities.length,
    sums: best.sums,
  };
}

/** `[group][its point][point of the next group]`: the first's own metric, and that of their meeting. */
function linksOf({ groups }: Ring, metric: Metric): (group: number) => Value[][] {
  const links: Value[][][] = [];
  function linkOf(group: Stream, next: Stream): Value[][] {
    const against = priorMetrics(group, metric.priors);
    return ownMetrics(group, metric).map((own, at) => {
      const start = add(own, against[at]);
      const slopes = next.coordinates.map((j) =>
        sum(
          0,
          group.coordinates.map((i, k) => [2 * group.points[at].values[k], metric.gram[i][j]]),
        ),
      );
      return next.points.map(({ values }) =>
        sum(
          start,
          values.map((u, k) => [u, slopes[k]]),
        ),
      );
    });
  }
  return (group) => (links[group % 4] ??= linkOf(groups[group % 4], groups[(group + 1) % 4]));
}

/** The places of a group's points, by their parities. Without a partition there is one class. */
function classesOf({ points }: Stream): [parities: number, places: number[]][] {
  const classes = new Map<StreamPoint['parities'], number[]>();
  points.forEach(({ parities }, at) =>
    classes.set(parities, [...(classes.get(parities) ?? []), at]),
  );
  return [...classes];
}

/**
 * Lists the points of the half that begins with group `first`, and chooses the best of the other.
 * @param offsets What each coset adds to the metric of its points, by its parities.
 * @returns The least metric of each coset, without its offset, and of each listed pair, with it.
 */
function around(
  ring: Ring,
  links: ReturnType<typeof linksOf>,
  first: number,
  offsets: Map<number, Value>,
): { ofCoset: Map<number, Value>; ofPair: Pair[][] } {
  const [as, bs, cs, ds] = [0, 1, 2, 3].map((i) => classesOf(ring.groups[(first + i) % 4]));
  const [ab, bc, cd, da] = [0, 1, 2, 3].map((i) => links(first + i));
  const ofCoset = new Map<number, Value>();
  const ofPair = ab.map((): Pair[] => []);
  for (const [aParities, aPlaces] of as) {
    for (const [cParities, cPlaces] of cs) {
      const pairs = aPlaces.flatMap((a) => cPlaces.map((c) => [a, c]));
      // A few values of c at a time keep their links in the fastest cache.
      if (cPlaces.length > 4) pairs.sort(([, c], [, other]) => (c >> 2) - (other >> 2));
      const lefts = bs.map(([, own]) =>
        pairs.map(([a, c]) => least(own.map((b) => [ab[a][b], bc[b][c]]))),
      );
      const rights = ds.map(([, own]) =>
        pairs.map(([a, c]) => least(own.map((d) => [cd[c][d], da[d][a]]))),
      );
      const cosets = bs.map(([bParities]) =>
        ds
          .map(([dParities], q) => ({ q, key: aParities | bParities | cParities | dParities }))
          .filter(({ key }) => offsets.has(key)),
      );
      cosets.forEach((row, p) => {
        for (const { q, key } of row)
          ofCoset.set(key, least(pairs.map((_, i) => [lefts[p][i], rights[q][i]])));
      });
      pairs.forEach(([a, c], i) => {
        const ways = cosets.flatMap((row, p): Pair[] =>
          row.length
            ? [[lefts[p][i], least(row.map(({ q, key }) => [offsets.get(key)!, rights[q][i]]))]]
            : [],
        );
        ofPair[a][c] = ways.length === 1 ? ways[0] : [least(ways), 0];
      });
    }
  }
  return { ofCoset, ofPair };
}

const byParities = ({ cosets }: Ring, values: readonly Value[]): Map<number, Value> =>
  new Map(cosets.points.map(({ parities }, at) => [parities, values[at]]));

/** The least metric of each label. */
export function ringMetrics(ring: Ring, metric: Metric): Value[] {
  const { cosets, labels } = ring;
  const against = priorMetrics(cosets, metric.priors);
  const { ofCoset } = around(ring, linksOf(ring, metric), 0, byParities(ring, against));
  const all = cosets.points.map(({ parities }, at): Pair => [ofCoset.get(parities)!, against[at]]);
  const size = all.length / labels;
  return Array.from({ length: labels }, (_, label) =>
    least(all.slice(label * size, (label + 1) * size)),
  );
}

/** Every bit's LLR. `labels` holds each label's own metric, and that of a whole frame through it. */
export function ringLlrs(
  ring: Ring,
  metric: Metric,
  labels?: { own: Value[]; whole: Value[] },
): [number, Value][] {
  const { groups, cosets } = ring;
  const rests = labels?.whole.map((whole, label) => subtract(whole, labels.own[label])) ?? [0];
  const size = cosets.points.length / ring.labels;
  const offsets = priorMetrics(cosets, metric.priors).map((against, at) =>
    add(against, rests[Math.floor(at / size)]),
  );
  const links = linksOf(ring, metric);
  return [0, 1].flatMap((first) => {
    const { ofCoset, ofPair } = around(ring, links, first, byParities(ring, offsets));
    const columns = ofPair[0].map((_, c) => ofPair.map((row) => row[c]));
    const ofCosets = cosets.points.map(({ parities }, at): Pair => [
      ofCoset.get(parities)!,
      offsets[at],
    ]);
    return [
      ...llrsOf(
        groups[first],
        ofPair.map((row) => [least(row), 0]),
      ),
      ...llrsOf(
        groups[first + 2],
        columns.map((column) => [least(column), 0]),
      ),
      ...(first === 0 ? llrsOf(cosets, ofCosets) : []),
    ];
  });
}
