// Stored descriptions name a code by its degrees and seed. Any change to the choices made here, or
// to the order of the draws, changes those codes.
import { InputError, type RandomStream } from '@stc/core';

/** How many checks the search for near ones visits, and how many candidates an edge looks at. */
const HORIZON = 512;
const CANDIDATES = 128;

/** Which symbols enter which checks. */
export interface Graph {
  /** The checks of each symbol. */
  readonly checksOf: readonly (readonly number[])[];
  /** The symbol that each check owns. It enters that check and at most the next, in a ring. */
  readonly owned: readonly number[];
}

export const below = (random: RandomStream, count: number): number =>
  Math.floor(random.uniform() * count);

/** Shuffles the entries in place. */
export function shuffled(entries: number[], random: RandomStream): number[] {
  for (let i = entries.length - 1; i > 0; i--) {
    const j = below(random, i + 1);
    [entries[i], entries[j]] = [entries[j], entries[i]];
  }
  return entries;
}

/** `count` of the entries, at even distances. */
function spread(entries: readonly number[], count: number): number[] {
  return Array.from(
    { length: count },
    (_, j) => entries[Math.floor(((j + 1) * entries.length) / count) - 1],
  );
}

/**
 * Symbols of degree 1 are preferred, and among them those that stand late in their group. Any of
 * degree 2 go first, so that they form a staircase.
 */
function chooseOwned(degrees: readonly number[], checks: number, group: number): number[] {
  const symbols = [...degrees.keys()];
  let owned: number[] = [];
  for (const degree of [1, 2]) {
    for (let place = group - 1; place >= 0; place--) {
      const fit = symbols.filter((k) => degrees[k] === degree && k % group === place);
      owned = [...spread(fit, Math.min(fit.length, checks - owned.length)), ...owned];
    }
  }
  if (owned.length === checks) return owned;
  throw new InputError(
    `Each of the ${checks} checks needs a parity symbol of degree 1 or 2, but \`degrees\` gives ` +
      `only ${owned.length} such symbols.`,
  );
}

/**
 * Progressive edge growth (Hu, Eleftheriou and Arnold, "Regular and Irregular Progressive
 * Edge-Growth Tanner Graphs", 2005). Checks are dealt from a shuffled deck, which keeps their
 * degrees even, and each edge takes the one that lies farthest from the group of its symbol.
 */
export function growGraph(
  degrees: readonly number[],
  checks: number,
  group: number,
  random: RandomStream,
): Graph {
  const owned = chooseOwned(degrees, checks, group);
  const checksOf = degrees.map((): number[] => []);
  const checksOfNode = Array.from({ length: degrees.length / group }, (): number[] => []);
  const nodesOf = owned.map((): number[] => []);
  const connect = (symbol: number, check: number): void => {
    const node = Math.floor(symbol / group);
    checksOf[symbol].push(check);
    checksOfNode[node].push(check);
    nodesOf[check].push(node);
  };

  const distances = new Float64Array(checks).fill(Infinity);
  /** Sets the distances of the checks near a node, and lists them. Its own have the distance 0. */
  function explore(node: number): number[] {
    const met = [...checksOfNode[node]];
    for (const check of met) distances[check] = 0;
    for (let i = 0; i < met.length && met.length < HORIZON; i++) {
      for (const neighbour of nodesOf[met[i]].slice(0, HORIZON)) {
        if (met.length === checks) return met;
        for (const check of checksOfNode[neighbour]) {
          if (distances[check] < Infinity) continue;
          distances[check] = distances[met[i]] + 1;
          met.push(check);
        }
      }
    }
    return met;
  }

  let deck: number[] = [];
  function deal(): void {
    deck = [...shuffled([...owned.keys()], random), ...deck];
  }
  /** The place of the farthest check near the top of the deck, if it is at least `least` away. */
  function farthest(least: number): number | undefined {
    let best: number | undefined;
    for (let i = deck.length - 1; i >= Math.max(0, deck.length - CANDIDATES); i--) {
      if (distances[deck[i]] < least) continue;
      best = i;
      least = distances[deck[i]] + 1;
      if (least === Infinity) break;
    }
    return best;
  }
  function draw(): number {
    // A check at distance 1 would close a cycle of four edges, and one at 0 would double an edge.
    if (farthest(2) === undefined && deck.length < checks) deal();
    let place = farthest(1);
    if (place === undefined) {
      if (deck.every((check) => distances[check] === 0)) deal();
      place = deck.findLastIndex((check) => distances[check] > 0);
    }
    return deck.splice(place, 1)[0];
  }

  owned.forEach((symbol, check) => {
    for (let k = 0; k < degrees[symbol]; k++) connect(symbol, (check + k) % checks);
  });
  // One place of the group after another, so that each check gets its share of every place.
  for (let place = 0; place < group; place++) {
    for (let symbol = place; symbol < degrees.length; symbol += group) {
      while (checksOf[symbol].length < degrees[symbol]) {
        const met = explore(Math.floor(symbol / group));
        connect(symbol, draw());
        for (const check of met) distances[check] = Infinity;
      }
    }
  }
  return { checksOf, owned };
}
