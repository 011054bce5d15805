// Sum-product message passing. A check's message is the convolution of the messages from its other
// edges, which the Walsh–Hadamard transform turns into a product (Barnault and Declercq, "Fast
// Decoding Algorithm for LDPC over GF(2^q)", 2003).
//
// Every step is one addition, product or quotient rounded to single precision, in the order of
// assembly/nonbinary. So both twins, on any engine, hold the same bits.
import { parity } from '@stc/core/internal';
import type { Passing, PassingMemory } from './memory.js';

/** No check rules a value out: each keeps this probability, which is the size of a rounding error. */
const FLOOR = 1 / 4_194_304;

/** The order of the stages, to a spectrum and from one. */
const FORTH = [4, 8, 1, 2, 16, 32, 64, 128];
const BACK = [1, 2, 4, 8, 16, 32, 64, 128];

function transform(values: Float32Array, start: number, width: number, gaps: number[]): void {
  for (const gap of gaps) {
    if (gap === width) return;
    for (let block = start; block < start + width; block += 2 * gap) {
      for (let at = block; at < block + gap; at++) {
        const first = values[at];
        values[at] = first + values[at + gap];
        values[at + gap] = first - values[at + gap];
      }
    }
  }
}

export function plainPassing(memory: PassingMemory): Passing {
  const { size, width, stride, products, nodeStarts, nextInCheck, starts, counts } = memory;
  const { spectra, beliefs, incoming, terms } = memory;

  /** Writes `width` times the probability of each term that would meet the edge's check. */
  function listen(edge: number, start: number): void {
    const known = memory.held[memory.edgeChecks[edge]];
    for (let s = 0; s < width; s++) incoming[start + s] = 1 - 2 * parity(s & known);
    for (let other = nextInCheck[edge]; other !== edge; other = nextInCheck[other]) {
      if (counts[memory.edgeNodes[other]] === 0) continue;
      for (let s = 0; s < width; s++) {
        incoming[start + s] *= spectra[other * width + s];
      }
    }
    transform(incoming, start, width, BACK);
    for (let at = start; at < start + width; at++) {
      incoming[at] = Math.abs(incoming[at]) + FLOOR * width;
    }
  }

  /** Tells the edge's check the beliefs in each term, less its own share in them. */
  function speak(edge: number, heard: number, omitted: number): void {
    const start = edge * width;
    for (let s = 0; s < width; s++) spectra[start + s] /= incoming[heard + s];
    transform(spectra, start, width, FORTH);
    // This spreads what the list leaves out evenly over all values.
    const scale = Math.fround(1 / Math.fround(spectra[start] + omitted));
    for (let s = 1; s < width; s++) spectra[start + s] *= scale;
    spectra[start] = 1;
  }

  return {
    writeTerms(node) {
      for (let edge = nodeStarts[node], k = 0; edge < nodeStarts[node + 1]; edge++, k++) {
        const row = memory.edgeCoefficients[edge] * size;
        for (let i = 0; i < counts[node]; i++) {
          const symbol = (memory.labels[i] >>> memory.edgeShifts[edge]) & (size - 1);
          terms[(starts[node] + i) * stride + k] = products[row + symbol];
        }
      }
    },
    visit(node, listens) {
      const first = nodeStarts[node];
      const degree = nodeStarts[node + 1] - first;
      incoming.fill(1);
      for (let k = 0; listens && k < degree; k++) listen(first + k, k * width);
      spectra.fill(0, first * width, (first + degree) * width);
      let [best, total] = [0, 0];
      for (let i = 0, at = starts[node] * stride; i < counts[node]; i++, at += stride) {
        beliefs[i] = memory.weights[starts[node] + i];
        for (let k = 0; k < degree; k++) beliefs[i] *= incoming[k * width + terms[at + k]];
        for (let k = 0; k < degree; k++) spectra[(first + k) * width + terms[at + k]] += beliefs[i];
        if (beliefs[i] > beliefs[best]) best = i;
        total = Math.fround(total + beliefs[i]);
      }
      memory.totals[node] = total;
      for (let k = 0; k < degree; k++) speak(first + k, k * width, memory.omitted[node]);
      return best;
    },
  };
}
