import { InputError } from '@stc/core';
import { damaged, DEEPEST_NESTING, entriesOf, fromColumnOrder, fromStarts } from './array.js';
import { MOST_LISTED_BYTES, requireFewVariables } from './array.js';
import type { NumericArray, SparseMatrix, Variable } from './array.js';
import { charactersOf, readNumbers, viewOf } from './bytes.js';
import { inflate } from './inflate.js';
import { CLASS, FLAG, HEADER_BYTES, NUMBER_TYPES, padded, TYPE } from './mat-codes.js';

/** Room for an array's flags, shape and name. */
const HEAD_BYTES = 1024;

/** Walks through data elements: each is a type, a length and that many bytes. */
class Elements {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly isLittleEndian: boolean,
  ) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** The type of the next element. */
  get type(): number {
    return this.at + 4 > this.bytes.length
      ? 0
      : viewOf(this.bytes).getUint32(this.at, this.isLittleEndian) & 0xffff;
  }

  next(): { type: number; data: Uint8Array } {
    if (this.at + 8 > this.bytes.length) throw damaged('it ends inside a variable');
    const word = (offset: number): number =>
      viewOf(this.bytes).getUint32(this.at + offset, this.isLittleEndian);
    // Up to four bytes may share their eight with the type and length.
    const isSmall = word(0) >>> 16 !== 0;
    const [type, length] = isSmall ? [word(0) & 0xffff, word(0) >>> 16] : [word(0), word(4)];
    const from = this.at + (isSmall ? 4 : 8);
    if (from + length > this.bytes.length) throw damaged('it ends inside a variable');
    this.at = isSmall ? from + 4 : from + (type === TYPE.compressed ? length : padded(length));
    return { type, data: this.bytes.subarray(from, from + length) };
  }

  /** MATLAB stores numbers in the smallest type that holds them, whatever their class. */
  numbers(count?: number): Float64Array {
    const { type, data } = this.next();
    const name = NUMBER_TYPES[type];
    if (!name || (count !== undefined && data.length !== count * Number(name[1]))) {
      throw damaged('a variable does not hold the numbers that its shape takes');
    }
    return readNumbers(data, name, this.isLittleEndian);
  }
}

/** The content of an array's element, which may still be packed. */
interface Stored {
  readonly head: Uint8Array;
  readonly size: number;
  whole(): Uint8Array;
}

const plain = (data: Uint8Array): Stored => ({ head: data, size: data.length, whole: () => data });

/** A zlib stream is two bytes, the deflated data, and their Adler-32 checksum. */
function compressed(data: Uint8Array, isLittleEndian: boolean): Stored {
  const packed = data.subarray(2, -4);
  const head = inflate(packed, HEAD_BYTES);
  if (head.length < 8) throw damaged('a variable cannot be unpacked');
  const size = viewOf(head).getUint32(4, isLittleEndian);
  const whole = (): Uint8Array => {
    const content = inflate(packed, 8 + padded(size));
    let [sum, sums] = [1, 0];
    for (let i = 0; i < content.length; i++) {
      sum = (sum + content[i]) % 65521;
      sums = (sums + sum) % 65521;
    }
    if (sums * 65536 + sum === viewOf(data).getUint32(data.length - 4)) return content.subarray(8);
    throw damaged('its checksum is wrong');
  };
  return { head: head.subarray(8), size, whole };
}

/** The names of a struct's fields, each after a dot. */
function fieldNames(parts: Elements): string[] {
  const [length] = parts.numbers(1);
  const names = parts.next().data;
  const count = length > 0 ? Math.floor(names.length / length) : 0;
  requireFewVariables(count);
  return Array.from({ length: count }, (_, i) => {
    const letters = names.subarray(i * length, i * length + Math.min(length, 200));
    return `.${charactersOf(letters).split('\0')[0]}`;
  });
}

/** The arrays of a level 5 MAT-file, also those in its cells and structs. */
export function matVariables(bytes: Uint8Array): Variable[] {
  if (bytes.length < HEADER_BYTES) throw damaged('it ends in its header');
  const isLittleEndian = charactersOf(bytes.subarray(126, 128)) === 'IM';
  const variables: Variable[] = [];
  let room = MOST_LISTED_BYTES;

  const open = (content: Uint8Array): [Elements, number, number[], string] => {
    const parts = new Elements(content, isLittleEndian);
    const [flags] = parts.numbers(2);
    // An object of a newer class has its name in place of a shape.
    const shape = (flags & 0xff) > CLASS.uint64 ? [] : Array.from(parts.numbers());
    return [parts, flags, shape, charactersOf(parts.next().data.subarray(0, 200))];
  };

  const add = (stored: Stored, path?: string, depth = 0): void => {
    const [head, flags, shape, ownName] = open(stored.head);
    const [name, kind, count] = [path ?? ownName, flags & 0xff, entriesOf(shape)];
    const isLogical = Boolean(flags & FLAG.logical);
    const body = (): Elements => open(stored.whole())[0];
    // MATLAB keeps the insides of objects in a variable without a name.
    if (name === '') return;
    if (kind === CLASS.cell || kind === CLASS.struct) {
      if ((depth === 0 && stored.size > room) || depth === DEEPEST_NESTING) {
        return void variables.push({ name, holds: 'a cell or struct that is too large to open' });
      }
      if (depth === 0) room -= stored.size;
      const parts = body();
      const fields = kind === CLASS.cell ? [''] : fieldNames(parts);
      for (let i = 1; i <= count && fields.length > 0; i++) {
        const index = kind === CLASS.cell ? `{${i}}` : count > 1 ? `(${i})` : '';
        for (const field of fields) {
          const { data } = parts.next();
          if (data.length > 0) add(plain(data), name + index + field, depth + 1);
        }
      }
      // Octave gives a sparse logical matrix the class of a full one. Its indices give it away.
    } else if (kind === CLASS.sparse || (isLogical && head.type === TYPE.i4)) {
      const readSparse = (): SparseMatrix => {
        if (stored.size > MOST_LISTED_BYTES) throw new InputError(`${name} is too large.`);
        if (flags & FLAG.complex) throw new InputError(`${name} is complex.`);
        const parts = body();
        const rows = parts.numbers();
        const columns = fromStarts(parts.numbers(), shape[1], rows.length);
        // MATLAB mislabels the type of logical values, which are all true here.
        return { shape, rows, columns, values: isLogical ? rows.map(() => 1) : parts.numbers() };
      };
      variables.push({ name, shape, readSparse });
    } else if (kind >= CLASS.double && kind <= CLASS.uint64) {
      const read = (): NumericArray => {
        if (stored.size > HEAD_BYTES + 16 * count) {
          throw damaged(`${name} is longer than its shape`);
        }
        const parts = body();
        const real = parts.numbers(count);
        const imaginary = flags & FLAG.complex ? parts.numbers(count) : undefined;
        return fromColumnOrder({ shape, real, imaginary });
      };
      variables.push({ name, shape, isLogical, read });
    } else variables.push({ name, holds: kind === CLASS.char ? 'text' : 'an object' });
  };

  // The walk comes first, so that a file which is cut short is refused before any unpacking.
  const elements = new Elements(bytes.subarray(HEADER_BYTES), isLittleEndian);
  const found = [];
  while (!elements.isDone) requireFewVariables(found.push(elements.next()));
  for (const { type, data } of found) {
    if (type !== TYPE.matrix && type !== TYPE.compressed) throw damaged('a part is no variable');
    add(type === TYPE.matrix ? plain(data) : compressed(data, isLittleEndian));
  }
  return variables;
}
