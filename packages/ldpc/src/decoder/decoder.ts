import { InputError, type Engine, type OuterDecoder } from '@stc/core';
import { requireLength } from '@stc/core/internal';
import { buildTwin } from '@stc/core/kernel';
import { CERTAIN } from './arithmetic.js';
import type { Layer } from './layers.js';
import { plainEngine } from './plain.js';
import type { Settings } from './settings.js';
import { tunedEngine } from './tuned.js';

/** A code as its decoder sees it. */
export interface Graph {
  readonly columns: number;
  readonly layers: Layer[];
  readonly messageColumns: Int32Array;
  /** The column of each bit that is sent. A column may be sent several times, or never. */
  readonly sent: Int32Array;
  /** If `bits` are a codeword as it is sent, writes its message and gives true. */
  recognise(bits: Uint8Array, message: Uint8Array): boolean;
}

/** It keeps the messages of its checks from one `update` to the next, until it is `reset`. */
export interface LdpcDecoder extends Required<OuterDecoder> {
  /** Decodes a new frame from the LLRs of its code bits. The next frame overwrites the message. */
  decode(llrs: ArrayLike<number>): Uint8Array;
}

export function openDecoder(graph: Graph, settings: Settings, engine?: Engine): LdpcDecoder {
  const { columns, layers, messageColumns, sent, recognise } = graph;
  const twin = buildTwin(
    engine,
    () => tunedEngine(columns, layers, settings.scale),
    () => plainEngine(columns, layers, settings.scale),
  );
  const { posteriors, sums, messages } = twin;
  const message = new Uint8Array(messageColumns.length);
  const priors = new Float64Array(sent.length);
  const columnPriors = new Float64Array(columns);

  function run(llrs: ArrayLike<number>): void {
    readLlrs(llrs, priors);
    columnPriors.fill(0);
    for (let i = 0; i < sent.length; i++) columnPriors[sent[i]] += priors[i];
    for (let i = 0; i < columns; i++) posteriors[i] = columnPriors[i] * Math.LOG2E + sums[i];
    decoder.rounds = 0;
    do {
      twin.round();
      decoder.rounds++;
      decoder.isSettled = twin.holds();
    } while (decoder.rounds < settings.rounds && !(decoder.isSettled && settings.stopEarly));
    decoder.status = decoder.isSettled ? 'verified' : 'failed';
    twin.sumMessages();
    for (let i = 0; i < message.length; i++) message[i] = Number(posteriors[messageColumns[i]] < 0);
  }

  const decoder = {
    message,
    rounds: 0,
    isSettled: false,
    status: 'failed' as LdpcDecoder['status'],
    decide: run,
    reset(): void {
      messages.fill(0);
      sums.fill(0);
    },
    update(llrs: Float64Array, extrinsic: Float64Array): void {
      requireLength('extrinsic values', extrinsic, sent.length);
      run(llrs);
      for (let i = 0; i < sent.length; i++) {
        extrinsic[i] = sums[sent[i]] * Math.LN2 + (columnPriors[sent[i]] - priors[i]);
      }
    },
    accept(bits: Uint8Array): boolean {
      requireLength('decisions', bits, sent.length);
      const isWord = recognise(bits, message);
      decoder.status = isWord ? 'verified' : 'failed';
      return isWord;
    },
    decode(llrs: ArrayLike<number>): Uint8Array {
      decoder.reset();
      run(llrs);
      return message;
    },
  };
  return decoder;
}

function readLlrs(llrs: ArrayLike<number>, target: Float64Array): void {
  requireLength('LLRs', llrs, target.length);
  for (let i = 0; i < target.length; i++) {
    const llr = llrs[i];
    if (typeof llr !== 'number' || Number.isNaN(llr)) {
      throw new InputError(`LLRs must be numbers, but entry ${i} is ${String(llr)}.`);
    }
    target[i] = Math.abs(llr) < CERTAIN ? llr : Math.sign(llr) * CERTAIN;
  }
}
