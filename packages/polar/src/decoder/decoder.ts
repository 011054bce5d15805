import { InputError, type Engine, type OuterDecoder } from '@stc/core';
import { requireLength } from '@stc/core/internal';
import { buildTwin } from '@stc/core/kernel';
import { messageBitsOf, type Construction } from '../construction.js';
import { transform } from '../transform.js';
import { plainSearch } from './plain.js';
import { decodingTree } from './tree.js';
import { tunedSearch } from './tuned.js';

/** It decides for the likeliest path of its list whose CRC holds, or else for the likeliest of all. */
export interface PolarDecoder extends OuterDecoder {
  /** Decodes a frame from the LLRs of its code bits. The next frame overwrites the message. */
  decode(llrs: ArrayLike<number>): Uint8Array;
  decide(llrs: ArrayLike<number>): void;
}

/** Stands for an infinite LLR. Sums of these stay finite in single precision. */
const CERTAIN = 1e30;

export function openDecoder(code: Construction, list: number, engine?: Engine): PolarDecoder {
  const { length, crc, information, sent, shortened } = code;
  const kinds = decodingTree(code);
  const { received, words, metrics, run } = buildTwin(
    engine,
    () => tunedSearch(kinds, list),
    () => plainSearch(kinds, list),
  );
  const inputs = new Int32Array(length);
  const bits = new Uint8Array(information.length);
  const message = new Uint8Array(bits.buffer, 0, messageBitsOf(code));
  let chosen = 0;

  function receive(llrs: ArrayLike<number>): void {
    requireLength('LLRs', llrs, sent.length);
    received.fill(0);
    for (const output of shortened) received[output] = CERTAIN;
    for (let i = 0; i < sent.length; i++) {
      const llr = llrs[i];
      if (typeof llr !== 'number' || Number.isNaN(llr)) {
        throw new InputError(`LLRs must be numbers, but entry ${i} is ${String(llr)}.`);
      }
      received[sent[i]] += Math.abs(llr) < CERTAIN ? llr : Math.sign(llr) * CERTAIN;
    }
  }

  /** Of the paths in a set, which has a bit for each, the likeliest, or −1 if none is in use. */
  function likeliest(paths: number): number {
    let best = -1;
    for (let path = 0, least = Infinity; path < list; path++) {
      if ((paths >> path) & 1 && metrics[path] < least) least = metrics[(best = path)];
    }
    return best;
  }

  /** Takes the message of a path, and says whether its CRC holds. */
  function choose(path: number): boolean {
    chosen = path;
    for (let i = 0; i < bits.length; i++) bits[i] = (inputs[information[i]] >> path) & 1;
    return !crc?.parity(bits);
  }

  function decode(llrs: ArrayLike<number>): Uint8Array {
    receive(llrs);
    run();
    inputs.set(words);
    transform(inputs);
    let [untried, path] = [-1, likeliest(-1)];
    while (path >= 0 && !choose(path)) path = likeliest((untried ^= 1 << path));
    if (path < 0) choose(likeliest(-1));
    if (!crc) return message;
    decoder.isSettled = path >= 0;
    decoder.status = path >= 0 ? 'verified' : 'failed';
    return message;
  }

  /**
   * Max-log over the list. Where no path disagrees with the chosen one, or its CRC holds, the
   * decoder adds what the list's worst path is behind that one.
   */
  function update(priors: Float64Array, extrinsic: Float64Array): void {
    requireLength('extrinsic values', extrinsic, sent.length);
    decode(priors);
    const worst = metrics.reduce(
      (most, each) => (each < Infinity ? Math.max(most, each) : most),
      0,
    );
    for (let i = 0; i < sent.length; i++) {
      const ones = words[sent[i]];
      const isOne = (ones >> chosen) & 1;
      const rival = decoder.isSettled ? -1 : likeliest(isOne ? ~ones : ones);
      const lead = ((rival < 0 ? worst : metrics[rival]) - metrics[chosen]) * (1 - 2 * isOne);
      extrinsic[i] = rival < 0 || Math.abs(priors[i]) >= CERTAIN ? lead : lead - priors[i];
    }
  }

  const decoder: { -readonly [K in keyof PolarDecoder]: PolarDecoder[K] } = {
    message,
    decode,
    decide: decode,
    update,
    ...(crc && { status: 'failed', isSettled: false }),
  };
  return decoder;
}
