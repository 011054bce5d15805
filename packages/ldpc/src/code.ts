import { InputError, type Engine, type OuterCode } from '@stc/core';
import { firstNonBit, warnOfUnknownOptions } from '@stc/core/internal';
import { openDecoder, type Graph, type LdpcDecoder } from './decoder/decoder.js';
import { toSchedule } from './decoder/schedule.js';
import { checkDecoding, DECODING_OPTIONS } from './decoder/settings.js';
import type { LdpcDecoding, Settings } from './decoder/settings.js';
import { prepareEncoder, type Encoder } from './encoder/encoder.js';
import { peel } from './encoder/peel.js';
import { recogniser, select } from './encoder/words.js';
import { checkMatrix, otherColumns } from './matrix.js';
import type { ParityCheckMatrix, ParityCheckMatrixLike } from './matrix.js';
import type { NrLdpcOptions } from './nr/options.js';

/** A binary low-density parity-check code, with its encoder and its way of decoding. */
export interface LdpcCode extends OuterCode {
  readonly matrix: ParityCheckMatrix;
  /** The columns of the matrix that hold the message, in its order. */
  readonly messageColumns: Int32Array;
  /** What the code was made from. A copy of the code, which may differ from it, has none. */
  readonly definition?: LdpcDefinition;
  open(options?: { readonly engine?: Engine }): LdpcDecoder;
}

export type LdpcDefinition =
  | (LdpcDecoding & { readonly code: 'ldpc'; readonly matrix: ParityCheckMatrix })
  | (NrLdpcOptions & { readonly code: 'nr-ldpc' });

/**
 * The code of a parity-check matrix, which need not have full rank.
 * @example
 * const code = ldpcCode(parseAlist(text), { algorithm: 'min-sum', rounds: 50 });
 * const message = code.open().decode(llrs);
 */
export function ldpcCode(given: ParityCheckMatrixLike, options: LdpcDecoding = {}): LdpcCode {
  warnOfUnknownOptions('ldpcCode', options, DECODING_OPTIONS);
  const settings = checkDecoding(options);
  const matrix = checkMatrix(given);
  const { columns, checks, punctured = [] } = matrix;
  const encoder = prepareEncoder(matrix);
  const { messageColumns } = encoder;
  if (messageColumns.length === 0) {
    throw new InputError(
      `The matrix has rank ${columns}, as many as its columns, and so leaves no message bit.` +
        (checks.length > columns ? ' Are its rows and columns swapped?' : ''),
    );
  }
  const lost = countLost(matrix, messageColumns);
  if (lost > 0) {
    const most = longestPassing(punctured.length, (count) => {
      return countLost({ columns, checks, punctured: punctured.slice(0, count) }, messageColumns);
    });
    throw new InputError(
      `With ${punctured.length} columns punctured, the decoder cannot recover ${lost} of the ` +
        `${messageColumns.length} message bits, even without noise. It can with the first ${most} of them.`,
    );
  }
  const sent = otherColumns(columns, punctured);
  const code = assemble('ldpc', settings, matrix, encoder, sent);
  return withDefinition(code, { code: 'ldpc', matrix, ...settings });
}

/** How many message bits stay unknown when the checks have said all they can of the punctured bits. */
export function countLost(matrix: ParityCheckMatrix, messageColumns: Int32Array): number {
  if (!matrix.punctured?.length) return 0;
  const unknown = new Set(matrix.punctured);
  for (const column of peel(matrix, unknown, false).columns) unknown.delete(column);
  return messageColumns.filter((column) => unknown.has(column)).length;
}

/** By bisection, the largest count below `failing` at which `losses` is 0. */
export function longestPassing(failing: number, losses: (count: number) => number): number {
  let passing = 0;
  while (failing - passing > 1) {
    const middle = (passing + failing) >> 1;
    if (losses(middle) > 0) failing = middle;
    else passing = middle;
  }
  return passing;
}

/** A frozen code. A copy of it, which may have been changed, lacks the `definition`. */
export function withDefinition<Code extends { readonly definition?: object }>(
  code: Code,
  definition: Code['definition'],
): Code {
  return Object.freeze(Object.defineProperty(code, 'definition', { value: definition }));
}

/** Refuses a message or a codeword of another length than the code's, and a message of other things than bits. */
export function requireWords(
  { messageBits, codeBits }: Pick<OuterCode, 'messageBits' | 'codeBits'>,
  message: ArrayLike<number>,
  codeword: Uint8Array,
): void {
  if (message?.length !== messageBits) {
    throw new InputError(`A message has ${messageBits} bits, not ${message?.length}.`);
  }
  if (codeword.length !== codeBits) {
    throw new InputError(`A codeword has ${codeBits} bits, not ${codeword.length}.`);
  }
  const at = firstNonBit(message);
  if (at < 0) return;
  throw new InputError(`Bits must be 0 or 1, but entry ${at} is ${JSON.stringify(message[at])}.`);
}

/** `sent` has the column of each code bit. */
export function assemble(
  kind: string,
  settings: Settings,
  matrix: ParityCheckMatrix,
  { messageColumns, word, complete }: Encoder,
  sent: Int32Array,
): LdpcCode {
  const [messageBits, codeBits] = [messageColumns.length, sent.length];
  const [{ place }, { pick }] = [messageColumns, sent].map((columns) => select(word, columns));
  let graph: Graph | undefined;
  let ready: Graph['recognise'] | undefined;
  const recognise: Graph['recognise'] = (bits, message) =>
    (ready ??= recogniser(matrix, messageColumns, sent))(bits, message);
  const code: LdpcCode = {
    name: `${kind}-${messageBits}-${codeBits}`,
    messageBits,
    codeBits,
    matrix,
    messageColumns,
    encode(message, codeword = new Uint8Array(codeBits)) {
      requireWords(code, message, codeword);
      place(message);
      complete();
      return pick(codeword);
    },
    open(options = {}) {
      graph ??= { schedule: toSchedule(matrix), messageColumns, sent, recognise };
      return openDecoder(graph, settings, options.engine);
    },
  };
  return code;
}
