import { InputError, type SignalSet } from '@stc/core';
import { requireFinite, requireInteger } from '@stc/core/internal';
import { writeCoordinates, type SymbolPiece } from './labelling.js';
import type { SymbolView } from './symbols.js';

/** The most cosets or boxes that one label may have. */
const MOST = 65_536;

/** The points of each label, as vectors u of real numbers. */
export interface Subsets {
  /**
   * The points of a label, cut into boxes. A box gives each entry of u a list of values, in rising
   * order, and holds every combination of them. Uncoded square QAM is one box.
   */
  boxes(label: number): number[][][];
  /** Rounds u to the nearest point that has `label`. Writes its member, and returns that point. */
  toMember(u: ArrayLike<number>, label: number, member: Int32Array): number[];
  /** The point of a label and a member. */
  toPoint(label: number, member: ArrayLike<number>): number[];
}

/** Checks the arguments, and makes each label's boxes once. */
function guarded(labels: number, entries: number, subsets: Subsets): Subsets {
  const boxes: number[][][][] = [];
  const checked = (label: number): number => {
    requireInteger('The label', label, 0, labels - 1);
    return label;
  };
  return {
    boxes: (label) => (boxes[checked(label)] ??= subsets.boxes(label)),
    toMember(u, label, member) {
      requireFinite('The point for toMember', u);
      if (u.length === entries) return subsets.toMember(u, checked(label), member);
      throw new InputError(`The point for toMember needs ${entries} entries, not ${u.length}.`);
    },
    toPoint: (label, member) => subsets.toPoint(checked(label), member),
  };
}

/** Of a set that is only a list: each codeword is a box of its own. */
export function listedSubsets(signals: SignalSet): Subsets {
  const { labels, memberFields, tx, uses } = signals;
  const entries = 2 * tx * uses;
  const lists: number[][][] = [];
  function toPoint(label: number, member: ArrayLike<number>): number[] {
    const samples = new Float64Array(entries);
    signals.modulate(Int32Array.of(label), Int32Array.from(member), samples);
    return [...samples];
  }
  const pointsOf = (label: number): number[][] =>
    (lists[label] ??= Array.from({ length: 1 << memberFields[0] }, (_, i) => toPoint(label, [i])));
  return guarded(labels, entries, {
    toPoint,
    boxes: (label) => pointsOf(label).map((point) => point.map((value) => [value])),
    toMember(u, label, member) {
      const distances = pointsOf(label).map((point) =>
        point.reduce((sum, value, j) => sum + (value - u[j]) * (value - u[j]), 0),
      );
      member[0] = indexOfLeast(distances);
      return [...pointsOf(label)[member[0]]];
    },
  });
}

/** Of an inner code: a label is a union of cosets, in each of which the symbols are independent. */
export function symbolSubsets({ labelling, inner }: SymbolView): Subsets {
  const { labelParities, cosetPieces, symbolPieces, parityBits } = labelling;
  const classes = symbolPieces.map((piece) => parityClasses(piece, parityBits));
  const count = cosetPieces.reduce((product, { mask }) => product * (mask + 1), 1);
  const requireFew = (what: string, number: number): void => {
    if (number <= MOST) return;
    throw new InputError(`A label has ${number} ${what}, and the model lists at most ${MOST}.`);
  };

  /** The value of each coset piece, and the parity class that this gives each symbol. */
  function cosetsOf(label: number): { values: number[]; ofSymbol: number[] }[] {
    requireFew('cosets', count);
    return combinations(cosetPieces.map(({ parities }) => [...parities.keys()])).map((values) => {
      const all = values.reduce((p, v, i) => p ^ cosetPieces[i].parities[v], labelParities[label]);
      return { values, ofSymbol: classes.map((_, s) => (parityBits ? (all >>> (2 * s)) & 3 : 0)) };
    });
  }
  const cosets: ReturnType<typeof cosetsOf>[] = [];

  function toPoint(label: number, member: ArrayLike<number>): number[] {
    const u = new Float64Array(2 * inner.symbols);
    writeCoordinates(labelling, label, Int32Array.from(member), 0, u);
    return [...u];
  }

  return guarded(labelParities.length, 2 * inner.symbols, {
    toPoint,
    boxes: (label) =>
      cosetsOf(label).flatMap(({ ofSymbol }) => {
        const choices = ofSymbol.map((parities, s) => rectangles(classes[s][parities]));
        const boxes = choices.reduce((product, { length }) => product * length, count);
        requireFew('boxes', boxes);
        return combinations(choices).map((box) => box.flat());
      }),
    toMember(u, label, member) {
      const nearest = classes.map((each, s) =>
        each.map((points) => {
          const [x, y] = [u[2 * s], u[2 * s + 1]];
          const distances = points.map(([re, im]) => (re - x) * (re - x) + (im - y) * (im - y));
          const free = indexOfLeast(distances);
          return { free, distance: distances[free] };
        }),
      );
      const totals = (cosets[label] ??= cosetsOf(label)).map(({ ofSymbol }) =>
        ofSymbol.reduce((sum, parities, s) => sum + nearest[s][parities].distance, 0),
      );
      const { values, ofSymbol } = cosets[label][indexOfLeast(totals)];
      member.fill(0);
      cosetPieces.forEach(({ field, shift }, i) => (member[field] |= values[i] << shift));
      symbolPieces.forEach(({ field, shift }, s) => {
        member[field] |= nearest[s][ofSymbol[s]].free << shift;
      });
      return toPoint(label, member);
    },
  });
}

/** A symbol's points, as `[parities][free bits][re, im]`. */
function parityClasses({ values, mask }: SymbolPiece, parityBits: number): number[][][] {
  return Array.from({ length: 1 << parityBits }, (_, parities) =>
    Array.from({ length: mask + 1 }, (_, free) => {
      const at = 2 * ((free << parityBits) | parities);
      return [values[at], values[at + 1]];
    }),
  );
}

/** Cuts points of the plane into `[real values, imaginary values]`, by joining equal columns. */
function rectangles(points: number[][]): number[][][] {
  const columns = new Map<number, number[]>();
  for (const [re, im] of points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    columns.set(re, [...(columns.get(re) ?? []), im]);
  }
  const joined = new Map<string, number[][]>();
  for (const [re, ims] of columns) {
    joined.set(ims.join(), [[...(joined.get(ims.join())?.[0] ?? []), re], ims]);
  }
  return [...joined.values()];
}

/** Every way to take one item from each list. */
function combinations<Item>(lists: readonly Item[][]): Item[][] {
  return lists.reduce<Item[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}

function indexOfLeast(values: readonly number[]): number {
  return values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
}
