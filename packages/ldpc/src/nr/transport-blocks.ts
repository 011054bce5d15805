// The encoder and the decoder of a transport block, from those of its code blocks.
import type { Engine, OuterCode } from '@stc/core';
import { requireLength } from '@stc/core/internal';
import { requireWords, type LdpcCode } from '../code.js';
import { toLlrs, type LdpcDecoder } from '../decoder/decoder.js';
import type { Segmentation } from './segmentation.js';

/** A code block, whose word lies in that of the transport block as one piece for each transmission. */
export interface Block {
  readonly code: LdpcCode;
  readonly starts: readonly number[];
  /** The length of each piece. */
  readonly length: number;
}

interface Layout extends Omit<Segmentation, 'blocks'> {
  readonly messageBits: number;
  readonly codeBits: number;
  readonly blocks: readonly Block[];
}

type Values = Uint8Array | Float64Array;

/** Copies the pieces of a block out of the whole word. */
function gather<V extends Values>({ starts, length }: Block, whole: Values, own: V): V {
  starts.forEach((start, i) => own.set(whole.subarray(start, start + length), i * length));
  return own;
}

/** Undoes `gather`. */
function scatter({ starts, length }: Block, own: Values, whole: Values): void {
  starts.forEach((start, i) => whole.set(own.subarray(i * length, (i + 1) * length), start));
}

export function transportEncoder(layout: Layout): OuterCode['encode'] {
  const { messageBits, codeBits, crc, blockCrc, share, blocks } = layout;
  const checked = new Uint8Array(messageBits + crc.length);
  const piece = new Uint8Array(blocks[0].code.messageBits);
  const words = blocks.map(({ code }) => new Uint8Array(code.codeBits));
  return (message, codeword = new Uint8Array(codeBits)) => {
    requireWords(layout, message, codeword);
    checked.set(message);
    crc.attach(checked, messageBits);
    blocks.forEach((block, i) => {
      piece.set(checked.subarray(i * share, (i + 1) * share));
      blockCrc?.attach(piece, share);
      scatter(block, block.code.encode(piece, words[i]), codeword);
    });
    return codeword;
  };
}

export function transportDecoder(layout: Layout, engine?: Engine): LdpcDecoder {
  const { messageBits, codeBits, crc, blockCrc, share } = layout;
  const longest = layout.blocks.at(-1)!.code.codeBits;
  const [priorRoom, extrinsicRoom] = [0, 1].map(() => new Float64Array(longest));
  const bitRoom = new Uint8Array(longest);
  const blocks = layout.blocks.map((block) => ({
    ...block,
    decoder: block.code.open({ engine }),
    priors: priorRoom.subarray(0, block.code.codeBits),
    extrinsic: extrinsicRoom.subarray(0, block.code.codeBits),
    bits: bitRoom.subarray(0, block.code.codeBits),
  }));
  const checked = new Uint8Array(messageBits + crc.length);
  const message = checked.subarray(0, messageBits);

  /** Joins the messages of the blocks, and says whether the CRCs hold. */
  function verify(): boolean {
    blocks.forEach(({ decoder }, i) => checked.set(decoder.message.subarray(0, share), i * share));
    decoder.isSettled =
      blocks.every((block) => !blockCrc?.parity(block.decoder.message)) &&
      crc.parity(checked) === 0 &&
      // Zeros meet every CRC, and they are also what a decoder gives that has learnt nothing.
      (message.includes(1) || blocks.every((block) => block.decoder.status === 'verified'));
    decoder.status = decoder.isSettled ? 'verified' : 'failed';
    return decoder.isSettled;
  }

  function run(llrs: Float64Array, extrinsic?: Float64Array): void {
    requireLength('LLRs', llrs, codeBits);
    decoder.rounds = 0;
    for (const block of blocks) {
      const priors = gather(block, llrs, block.priors);
      if (extrinsic) {
        block.decoder.update(priors, block.extrinsic);
        scatter(block, block.extrinsic, extrinsic);
      } else block.decoder.decide(priors);
      decoder.rounds = Math.max(decoder.rounds, block.decoder.rounds);
    }
    verify();
  }

  const decoder = {
    message,
    rounds: 0,
    isSettled: false,
    status: 'failed' as LdpcDecoder['status'],
    decide: (llrs: Float64Array): void => run(llrs),
    reset: (): void => blocks.forEach((block) => block.decoder.reset()),
    update(llrs: Float64Array, extrinsic: Float64Array): void {
      requireLength('extrinsic values', extrinsic, codeBits);
      run(llrs, extrinsic);
    },
    accept(bits: Uint8Array): boolean {
      requireLength('decisions', bits, codeBits);
      decoder.status = 'failed';
      return (
        blocks.every((block) => block.decoder.accept(gather(block, bits, block.bits))) && verify()
      );
    },
    decode(llrs: ArrayLike<number>): Uint8Array {
      requireLength('LLRs', llrs, codeBits);
      decoder.reset();
      run(toLlrs(llrs));
      return message;
    },
  };
  return decoder;
}
