// A MAT-file of level 5, without compression. Its first axis changes fastest, so a batch of records
// is scattered over the file: one run of values for each entry of a record.
import { CLASS, FLAG, padded, TYPE } from '../arrays/mat-codes.js';
import { writeMat } from '../arrays/write-mat.js';
import { bytesOf, entriesOf, type ArrayLayout, type Batch } from './container.js';
import type { Container, Contents, WriteAt } from './container.js';

const BYTES = { class: 9, type: 2, size: 1, View: Uint8Array };
const DOUBLES = { class: CLASS.double, type: TYPE.f8, size: 8, View: Float64Array };
const TAG_BYTES = 8;

/** The place among a record's entries, last axis fastest, of the one that MATLAB counts as `index`. */
function placeOf(index: number, shape: readonly number[]): number {
  let place = 0;
  for (const length of shape) {
    place = place * length + (index % length);
    index = Math.floor(index / length);
  }
  return place;
}

export function matContainer({ arrays, records, texts }: Contents, write: WriteAt): Container {
  const head = writeMat(texts);
  write(head, 0);
  let end = head.length;

  /** Makes room for a data element, and gives the position of its content. */
  function reserve(type: number, size: number): number {
    const content = end + TAG_BYTES;
    write(bytesOf(Uint32Array.of(type, size)), end);
    end = content + padded(size);
    write(new Uint8Array(end - content - size), content + size);
    return content;
  }

  function put(type: number, data: ArrayBufferView): void {
    write(bytesOf(data), reserve(type, data.byteLength));
  }

  function storeOf(array: ArrayLayout): (batch: Batch, first: number) => void {
    const { name, type, shape } = array;
    const [kind, entries] = [type === 'uint8' ? BYTES : DOUBLES, entriesOf(array)];
    const content = reserve(TYPE.matrix, 0);
    put(TYPE.u4, Uint32Array.of(kind.class | (type === 'complex' ? FLAG.complex : 0), 0));
    put(TYPE.i4, Int32Array.of(records, ...(shape.length > 0 ? shape : [1])));
    put(TYPE.i1, new TextEncoder().encode(name));
    const parts = Array.from({ length: type === 'complex' ? 2 : 1 }, () =>
      reserve(kind.type, records * entries * kind.size),
    );
    write(bytesOf(Uint32Array.of(TYPE.matrix, end - content)), content - TAG_BYTES);
    const stride = entries * parts.length;
    return (batch, first) => {
      const run = new kind.View(batch.length / stride);
      const bytes = bytesOf(run);
      for (let index = 0; index < entries; index++) {
        const place = placeOf(index, shape) * parts.length;
        parts.forEach((start, part) => {
          for (let i = 0; i < run.length; i++) run[i] = batch[i * stride + place + part];
          write(bytes, start + (index * records + first) * kind.size);
        });
      }
    };
  }

  return { stores: arrays.map(storeOf), finish() {} };
}
