import { InputError, type Engine, type OuterDecoder } from '@stc/core';
import { requireLength } from '@stc/core/internal';
import { buildTwin } from '@stc/core/kernel';
import { CERTAIN, clip } from './arithmetic.js';
import type { Wiring } from './contract.js';
import { plainEngine } from './plain.js';
import type { Settings } from './settings.js';
import { tunedEngine } from './tuned.js';

/** A code as its decoder sees it. */
export interface Graph extends Wiring {
  /** If `bits` are a codeword as it is sent, writes its message and gives true. */
  recognise(bits: Uint8Array, message: Uint8Array): boolean;
}

/** It keeps the messages of its checks from one `update` to the next, until it is `reset`. */
export interface LdpcDecoder extends Required<OuterDecoder> {
  /** Decodes a new frame from the LLRs of its code bits. The next frame overwrites the message. */
  decode(llrs: ArrayLike<number>): Uint8Array;
}

export function openDecoder(graph: Graph, settings: Settings, engine?: Engine): LdpcDecoder {
  const { schedule, sent, recognise } = graph;
  const twin = buildTwin(
    engine,
    () => tunedEngine(graph, settings.scale),
    () => plainEngine(graph, settings.scale),
  );
  const { extrinsics, messages, message } = twin;
  // What favours neither value: min-sum works on LLRs, and sum-product on likelihood ratios.
  const even = settings.scale ? 0 : 1;
  const hasRepeats = new Set(sent).size < sent.length;
  let isFinished = true;

  function decide(llrs: ArrayLike<number>): void {
    requireLength('LLRs', llrs, sent.length);
    if (!isFinished) twin.finish();
    isFinished = true;
    const values = toLlrs(llrs);
    if (!twin.hear(values)) requireLlr(NaN, values.findIndex(Number.isNaN));
    twin.start();
    isFinished = false;
    for (decoder.rounds = 1; ; decoder.rounds++) {
      twin.round();
      const isLast = decoder.rounds === settings.rounds;
      decoder.isSettled = (isLast || settings.stopEarly) && twin.holds(even);
      if (isLast || decoder.isSettled) break;
    }
    // Bits of which nothing is known are taken for zeros, and zeros meet every check.
    const isKnown = twin.decide(even);
    decoder.status = decoder.isSettled && isKnown ? 'verified' : 'failed';
  }

  const decoder = {
    message,
    rounds: 0,
    isSettled: false,
    status: 'failed' as LdpcDecoder['status'],
    decide,
    reset(): void {
      messages.fill(even);
      extrinsics.fill(0);
      isFinished = true;
    },
    update(llrs: Float64Array, extrinsic: Float64Array): void {
      requireLength('extrinsic values', extrinsic, sent.length);
      decide(llrs);
      twin.finish();
      isFinished = true;
      // A bit that is sent again also learns from its other copies.
      if (hasRepeats) addCopies(llrs, extrinsic);
      else for (let i = 0; i < sent.length; i++) extrinsic[i] = extrinsics[sent[i]];
    },
    accept(bits: Uint8Array): boolean {
      requireLength('decisions', bits, sent.length);
      const isWord = recognise(bits, message);
      decoder.status = isWord ? 'verified' : 'failed';
      return isWord;
    },
    decode(llrs: ArrayLike<number>): Uint8Array {
      decoder.reset();
      decide(llrs);
      return message;
    },
  };

  const totals = new Float64Array(hasRepeats ? schedule.columns : 0);
  function addCopies(llrs: Float64Array, extrinsic: Float64Array): void {
    totals.fill(0);
    for (let i = 0; i < sent.length; i++) totals[sent[i]] += clip(llrs[i], CERTAIN);
    for (let i = 0; i < sent.length; i++) {
      extrinsic[i] = extrinsics[sent[i]] + (totals[sent[i]] - clip(llrs[i], CERTAIN));
    }
  }

  decoder.reset();
  return decoder;
}

/** LLRs of any other type are copied. */
export function toLlrs(llrs: ArrayLike<number>): Float64Array {
  if (llrs instanceof Float64Array) return llrs;
  const copy = new Float64Array(llrs.length);
  for (let i = 0; i < copy.length; i++) copy[i] = requireLlr(llrs[i], i);
  return copy;
}

function requireLlr(llr: number, entry: number): number {
  if (typeof llr === 'number' && !Number.isNaN(llr)) return llr;
  throw new InputError(`LLRs must be numbers, but entry ${entry} is ${String(llr)}.`);
}
