import type { Engine } from '@stc/core';
import type { Passing, PassingMemory } from './memory.js';
import { openPassing, type CheckGraph, type ListRoom } from './passing.js';

/** Keeps a message from being 0 everywhere. */
const LEAST_OMITTED = 1e-30;

/**
 * Message passing, step by step, for a receiver that judges each group of symbols as a whole. Such a
 * group is a node, and its label is its symbols side by side, the first in the top bits. A node is
 * held at one label, and costs no time, until it is given a list of labels with their likelihoods.
 */
export class ListDecoder {
  /** A new list's labels are written from 0 on, and its weights from `used` on. */
  readonly labels: Int32Array;
  /** Likelihoods, scaled so that the greatest of each list is about 1. */
  readonly weights: Float32Array;
  used = 0;
  /** Where the most probable entry of each list stands in `weights`, or −1 for a held node. */
  readonly choices: Int32Array;
  /** The probability of each node's choice at its last visit. */
  readonly certainties: Float32Array;
  /** How many checks the held labels and the chosen ones violate. */
  unmet = 0;

  private readonly memory: PassingMemory;
  private readonly passing: Passing;
  private readonly inverses: Uint8Array;
  /** The term of each edge under the present choices, and their sum in each check. */
  private readonly decided: Uint8Array;
  private readonly sums: Uint8Array;

  constructor(graph: CheckGraph, room: ListRoom, engine?: Engine) {
    ({ memory: this.memory, passing: this.passing } = openPassing(graph, room, engine));
    ({ labels: this.labels, weights: this.weights } = this.memory);
    this.inverses = graph.field.inverses;
    this.choices = new Int32Array(graph.nodes);
    this.certainties = new Float32Array(graph.nodes);
    this.decided = new Uint8Array(this.memory.edgeNodes.length);
    this.sums = new Uint8Array(graph.checks.length);
  }

  /** Starts on a word: drops all lists and messages, and holds each node at the label given. */
  hold(labels: Int32Array): void {
    const { memory, sums, decided } = this;
    const { size, products, edgeNodes, edgeChecks, edgeCoefficients, edgeShifts } = memory;
    sums.fill(0);
    for (let edge = 0; edge < decided.length; edge++) {
      const symbol = (labels[edgeNodes[edge]] >>> edgeShifts[edge]) & (size - 1);
      sums[edgeChecks[edge]] ^= decided[edge] = products[edgeCoefficients[edge] * size + symbol];
    }
    let unmet = 0;
    for (let check = 0; check < sums.length; check++) if (sums[check] !== 0) unmet++;
    this.unmet = unmet;
    this.used = 0;
    memory.held.set(sums);
    memory.counts.fill(0);
    this.choices.fill(-1);
    this.certainties.fill(1);
  }

  /**
   * Takes in the `count` entries just written, in place of any earlier list of the node.
   * @param omitted The weight of all the labels that the list leaves out.
   */
  takeList(node: number, count: number, omitted = 0): void {
    const { memory } = this;
    const { counts, held, nodeStarts, edgeChecks } = memory;
    const wasHeld = counts[node] === 0;
    for (let edge = nodeStarts[node]; wasHeld && edge < nodeStarts[node + 1]; edge++) {
      held[edgeChecks[edge]] ^= this.decided[edge];
    }
    memory.starts[node] = this.used;
    this.used += counts[node] = count;
    memory.omitted[node] = Math.max(omitted, LEAST_OMITTED);
    this.passing.writeTerms(node);
    this.choose(node, this.passing.visit(node, !wasHeld));
  }

  /** Lets a node hear its checks and answer them. A round is one visit to every node. */
  visit(node: number): void {
    if (this.memory.counts[node] > 0) this.choose(node, this.passing.visit(node, true));
  }

  /** The probabilities of the entries of the node last visited, but for a common factor. */
  get beliefs(): Float32Array {
    return this.memory.beliefs;
  }

  /** The probability, at its last visit, that a node's list lacks the right label. */
  missing(node: number): number {
    const { counts, omitted, totals } = this.memory;
    return counts[node] === 0 ? 0 : omitted[node] / (omitted[node] + totals[node]);
  }

  /** How many of a node's checks are violated. */
  unmetAt(node: number): number {
    const { nodeStarts, edgeChecks } = this.memory;
    let count = 0;
    for (let edge = nodeStarts[node]; edge < nodeStarts[node + 1]; edge++) {
      if (this.sums[edgeChecks[edge]] !== 0) count++;
    }
    return count;
  }

  /**
   * What must be added to a node's label to meet all its checks, and which bits of it they see.
   * Nothing, if they disagree.
   */
  remedy(node: number): { change: number; seen: number } | undefined {
    const { size, products, nodeStarts, edgeChecks, edgeCoefficients, edgeShifts } = this.memory;
    let [change, seen] = [0, 0];
    for (let edge = nodeStarts[node]; edge < nodeStarts[node + 1]; edge++) {
      const row = this.inverses[edgeCoefficients[edge]] * size;
      change |= products[row + this.sums[edgeChecks[edge]]] << edgeShifts[edge];
      seen |= (size - 1) << edgeShifts[edge];
    }
    for (let edge = nodeStarts[node]; edge < nodeStarts[node + 1]; edge++) {
      if (this.term(edge, change) !== this.sums[edgeChecks[edge]]) return undefined;
    }
    return { change, seen };
  }

  /** Adds `change` to the label decided for a node, whatever its list holds. */
  amend(node: number, change: number): void {
    const { nodeStarts } = this.memory;
    for (let edge = nodeStarts[node]; edge < nodeStarts[node + 1]; edge++) {
      this.decide(edge, this.decided[edge] ^ this.term(edge, change));
    }
  }

  private term(edge: number, label: number): number {
    const { size, products, edgeCoefficients, edgeShifts } = this.memory;
    return products[edgeCoefficients[edge] * size + ((label >>> edgeShifts[edge]) & (size - 1))];
  }

  private decide(edge: number, term: number): void {
    const { sums, decided } = this;
    const check = this.memory.edgeChecks[edge];
    if (sums[check] !== 0) this.unmet--;
    sums[check] ^= decided[edge] ^ term;
    if (sums[check] !== 0) this.unmet++;
    decided[edge] = term;
  }

  private choose(node: number, best: number): void {
    const { nodeStarts, starts, terms, stride, beliefs, totals, omitted } = this.memory;
    const entry = starts[node] + best;
    this.certainties[node] = beliefs[best] / (totals[node] + omitted[node]);
    if (this.choices[node] === entry) return;
    this.choices[node] = entry;
    for (let edge = nodeStarts[node], at = entry * stride; edge < nodeStarts[node + 1]; edge++) {
      this.decide(edge, terms[at++]);
    }
  }
}
