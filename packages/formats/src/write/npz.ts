// An archive of stored .npy files, as numpy.savez writes it. A ZIP library writes its members one
// after another, and would hold all but one of them in memory.
import crc32 from 'crc-32';
import { NPY_MARK } from '../arrays/npy.js';
import { bytesOf, recordBytes, type Container, type Contents, type WriteAt } from './container.js';

const DTYPES = { uint8: '|u1', real: '<f8', complex: '<c16' };
const SIGNATURE = { member: 0x04034b50, entry: 0x02014b50, end: 0x06054b50 };
const MEMBER_HEADER_BYTES = 30;
const ZIP_VERSION = 20;
/** The first day of 1980, so that one data set always has the same bytes. */
const DATE = 0x21;

interface Member {
  readonly name: string;
  readonly start: number;
  size: number;
  checksum: number;
}

// Headers are built as texts of one character to a byte.
const bytesFrom = (text: string): Uint8Array => Uint8Array.from(text, (c) => c.charCodeAt(0));
const u16 = (...values: number[]): string =>
  values.map((value) => String.fromCharCode(value & 255, (value >> 8) & 255)).join('');
const u32 = (...values: number[]): string =>
  values.map((value) => u16(value, value >> 16)).join('');

function npyHeader(dtype: string, shape: readonly number[]): Uint8Array {
  const fields = `{'descr': '${dtype}', 'fortran_order': False, 'shape': (${shape.map((n) => `${n},`).join(' ')})}`;
  const text = `${fields.padEnd(64 * Math.ceil((fields.length + 11) / 64) - 11)}\n`;
  return bytesFrom(`${NPY_MARK}\x01\0${u16(text.length)}${text}`);
}

export function npzContainer({ arrays, records, texts }: Contents, write: WriteAt): Container {
  const members: Member[] = [];
  let end = 0;

  /** Makes room for a member, and gives the function that adds to it. */
  function reserve(
    variable: string,
    header: Uint8Array,
    size: number,
  ): (data: ArrayBufferView) => void {
    const member = { name: `${variable}.npy`, start: end, size: 0, checksum: 0 };
    const content = end + MEMBER_HEADER_BYTES + member.name.length;
    const append = (data: ArrayBufferView): void => {
      write(bytesOf(data), content + member.size);
      member.checksum = crc32.buf(bytesOf(data), member.checksum);
      member.size += data.byteLength;
    };
    members.push(member);
    end = content + header.length + size;
    append(header);
    return append;
  }

  for (const [name, text] of Object.entries(texts)) {
    const letters = Uint32Array.from(text, (letter) => letter.codePointAt(0)!);
    reserve(name, npyHeader(`<U${letters.length}`, []), letters.byteLength)(letters);
  }
  return {
    stores: arrays.map((array) => {
      const header = npyHeader(DTYPES[array.type], [records, ...array.shape]);
      return reserve(array.name, header, records * recordBytes(array));
    }),
    finish() {
      let directory = '';
      for (const { name, start, size, checksum } of members) {
        const fields =
          u16(ZIP_VERSION, 0, 0, 0, DATE) + u32(checksum, size, size) + u16(name.length, 0);
        write(bytesFrom(u32(SIGNATURE.member) + fields + name), start);
        directory +=
          u32(SIGNATURE.entry) + u16(ZIP_VERSION) + fields + u16(0, 0, 0) + u32(0, start) + name;
      }
      const counts =
        u16(0, 0, members.length, members.length) + u32(directory.length, end) + u16(0);
      write(bytesFrom(directory + u32(SIGNATURE.end) + counts), end);
    },
  };
}
