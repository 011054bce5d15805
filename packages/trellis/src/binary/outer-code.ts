import { InputError } from '@stc/core';
import type { Engine, OuterCode, OuterDecoder } from '@stc/core';
import { requireInteger, requireLength } from '@stc/core/internal';
import type { BcjrAlgorithm } from '../bcjr/contract.js';
import { requireCells } from '../frame.js';
import { bitBcjr } from './bit-bcjr.js';
import { bitViterbi } from './bit-viterbi.js';
import type { Block, Rules } from './block.js';
import { sentPlaces } from './puncture.js';
import { areSent, MOST_PRIOR, pickBits, pickExtrinsic, placeLlrs } from './sending.js';

/** The steps, tail included, that carry `messageBits`. */
export function stepsFor({ trellis, k, ending }: Rules, messageBits: number): number {
  requireInteger('`messageBits`', messageBits, 1);
  if (messageBits % k > 0) {
    const fewer = messageBits - (messageBits % k);
    throw new InputError(
      `${messageBits} message bits do not fill whole steps of ${k}. ` +
        `Take ${[fewer, fewer + k].filter(Boolean).join(' or ')}.`,
    );
  }
  requireCells(trellis, messageBits / k + ending.length);
  return messageBits / k + ending.length;
}

/** A block as an outer code. Its decoders take `engine` unless they are opened with another. */
export function asOuterCode(block: Block, algorithm: BcjrAlgorithm, engine?: Engine): OuterCode {
  const { messageBits } = block;
  const places = sentPlaces(block.pattern, block.n * block.steps);
  return {
    name: `convolutional-${messageBits}-${places.length}`,
    messageBits,
    codeBits: places.length,
    encode(message, codeword) {
      requireLength('message bits', message, messageBits);
      return pickBits(block.encode(message), places, codeword);
    },
    open(options = {}) {
      return openDecoder(block, places, algorithm, options.engine ?? engine);
    },
  };
}

function openDecoder(
  block: Block,
  places: Int32Array,
  algorithm: BcjrAlgorithm,
  engine?: Engine,
): OuterDecoder {
  const bcjr = bitBcjr(block, algorithm, engine);
  const viterbi = bitViterbi(block, 'ml', engine);
  const message = new Uint8Array(block.messageBits);
  const [nothing, messageLlrs] = [0, 1].map(() => new Float64Array(block.messageBits));
  const [priors, posteriors] = [0, 1].map(() => new Float64Array(block.n * block.steps));

  function run(llrs: Float64Array): void {
    bcjr.receive(placeLlrs(llrs, places, priors, MOST_PRIOR));
    bcjr.run(nothing, messageLlrs);
    for (let i = 0; i < message.length; i++) message[i] = Number(messageLlrs[i] < 0);
  }

  return {
    message,
    update(llrs, extrinsic) {
      run(llrs);
      bcjr.codePosteriors(posteriors);
      pickExtrinsic(posteriors, priors, places, extrinsic);
    },
    // The signs of max-log posteriors are the bits of the best path.
    decide(llrs) {
      if (algorithm === 'max-log') message.set(viterbi(placeLlrs(llrs, places, priors)));
      else run(llrs);
    },
    accept(bits) {
      requireLength('decisions', bits, places.length);
      for (let i = 0; i < places.length; i++) priors[places[i]] = 1 - 2 * bits[i];
      message.set(viterbi(priors));
      return areSent(bits, block.encode(message), places);
    },
  };
}
