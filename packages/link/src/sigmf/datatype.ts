import { InputError } from '@stc/core';

/** A SigMF sample format. */
export interface Datatype {
  readonly name: string;
  /** Bytes in a real or an imaginary part. */
  readonly partBytes: number;
  readonly isInteger: boolean;
  /** The whole parts in `bytes`, valid until the next call. Integers have their full scale at 1. */
  read(bytes: Uint8Array): Float64Array;
  /** The reverse, after a gain. Integers are rounded, and clipped at their full scale. */
  write(parts: Float64Array, gain: number): Uint8Array;
}

const PARTS = new Map([
  ['cf32', Float32Array],
  ['cf64', Float64Array],
  ['ci32', Int32Array],
  ['ci16', Int16Array],
  ['ci8', Int8Array],
  ['cu32', Uint32Array],
  ['cu16', Uint16Array],
  ['cu8', Uint8Array],
] as unknown as [string, Float64ArrayConstructor][]);

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** The datatype that a user names, who may leave out `_le`. */
export function datatypeNamed(name: string): Datatype {
  return parseDatatype(/^c[fiu]\d\d$/.test(name) ? `${name}_le` : name);
}

/** The gain that leaves room for the peaks, and for the fading, of a channel of this mean power. */
export function gainFor({ isInteger }: Datatype, power: number): number {
  return isInteger ? 0.22 / Math.sqrt(power) : 1;
}

export function parseDatatype(name: string): Datatype {
  const [, kind, order] = /^(.*?)(?:_(le|be))?$/s.exec(name) as string[];
  const Parts = PARTS.get(kind);
  if (!Parts) {
    throw new InputError(
      `The datatype ${JSON.stringify(name.slice(0, 40))} is not supported. A link needs complex samples: ${[...PARTS.keys()].join(', ')}, in either byte order.`,
    );
  }
  const partBytes = Parts.BYTES_PER_ELEMENT;
  if (!order && partBytes > 1) {
    throw new InputError(`The datatype "${name}" lacks a byte order: ${name}_le or ${name}_be.`);
  }
  const isInteger = kind[1] !== 'f';
  const full = isInteger ? 2 ** (8 * partBytes - 1) : 1;
  // Unsigned samples have their zero at half scale.
  const zero = kind[1] === 'u' ? full : 0;
  let [stored, numbers] = [new Parts(0), new Float64Array(0)];

  const room = (count: number): Uint8Array => {
    if (stored.length < count) [stored, numbers] = [new Parts(count), new Float64Array(count)];
    return new Uint8Array(stored.buffer, 0, count * partBytes);
  };

  /** Reversing all the bytes, and then all the parts, reverses the bytes of each part. */
  function swap(bytes: Uint8Array): Uint8Array {
    if ((order === 'le') === IS_LITTLE_ENDIAN || partBytes === 1) return bytes;
    bytes.reverse();
    stored.subarray(0, bytes.length / partBytes).reverse();
    return bytes;
  }

  return {
    ...{ name, partBytes, isInteger },
    read(bytes) {
      const count = Math.floor(bytes.length / partBytes);
      const aligned = room(count);
      aligned.set(bytes.subarray(0, aligned.length));
      swap(aligned);
      const parts = numbers.subarray(0, count);
      parts.set(stored.subarray(0, count));
      if (isInteger) for (let i = 0; i < count; i++) parts[i] = (parts[i] - zero) / full;
      return parts;
    },
    write(parts, gain) {
      const bytes = room(parts.length);
      for (let i = 0; i < parts.length; i++) {
        const x = gain * parts[i];
        if (!Number.isFinite(Math.fround(x))) {
          throw new InputError(`A sample came to ${x}, which a recording cannot hold.`);
        }
        numbers[i] = isInteger
          ? Math.max(-full, Math.min(full - 1, Math.round(x * full))) + zero
          : x;
      }
      stored.set(numbers.subarray(0, parts.length));
      return swap(bytes);
    },
  };
}

/** Reads the bytes of a SigMF dataset as `[sample][channel][re, im]`, with integers scaled to ±1. */
export function readSamples(bytes: Uint8Array, datatype: string): Float64Array {
  const type = parseDatatype(datatype);
  if (bytes.length % (2 * type.partBytes) !== 0) {
    throw new InputError(
      `The data is truncated: ${bytes.length} bytes are not a whole number of ${datatype} samples.`,
    );
  }
  return type.read(bytes);
}
