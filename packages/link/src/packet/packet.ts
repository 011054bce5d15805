import { InputError } from '@stc/core';
import CRC32 from 'crc-32';
import { scramble } from './scrambler.js';

/** The version of the payload's format. */
const PACKET_VERSION = 1;

/** The longest file that a link carries, in bytes. */
export const MAX_FILE_BYTES = 2 ** 32 - 1;

/** What every frame says of its file, so that any one frame is enough to learn it. */
export interface FileIdentity {
  /** Length in bytes. */
  readonly length: number;
  /** CRC-32 of the whole file. It keeps the frames of two files apart. */
  readonly checksum: number;
  /** The bytes of it in each frame but the last. */
  readonly capacity: number;
}

/** The contents of one frame. */
export interface Packet {
  readonly file: FileIdentity;
  /** Counts from 0. */
  readonly number: number;
  /** The file's bytes from `number * capacity` on. */
  readonly data: Uint8Array;
}

// Offsets in a payload. The file's length, the frame's number and the data follow.
const CRC = 0;
const FORMAT = 4;
const CHECKSUM = 5;
const LENGTH = 9;

/** Bytes in each of the length and number fields: as few as the length needs. */
function fieldWidth(length: number): number {
  return Math.max(1, Math.ceil((32 - Math.clz32(length)) / 8));
}

/** Payload bytes that each frame of a file of this length spends on its CRC and header. */
export function headerBytes(length: number): number {
  return LENGTH + 2 * fieldWidth(length);
}

/** The frames of a file. An empty one takes one. */
export function countFrames({ length, capacity }: Omit<FileIdentity, 'checksum'>): number {
  return Math.max(1, Math.ceil(length / capacity));
}

/** Continues the CRC-32 of IEEE 802.3 over more bytes. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  return CRC32.buf(bytes, previous | 0) >>> 0;
}

function put(bytes: Uint8Array, at: number, width: number, value: number): void {
  for (let i = 0; i < width; i++) bytes[at + i] = value >>> (8 * (width - 1 - i));
}

function get(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let i = 0; i < width; i++) value = 256 * value + bytes[at + i];
  return value;
}

/** Turns packets into a codec's payloads and back. Results are valid until the next call. */
export class PacketFormat {
  /** Whole bytes in a payload. */
  readonly size: number;
  private readonly payload: Uint8Array;
  private readonly checked: Uint8Array;

  constructor(private readonly bits: number) {
    this.size = bits >> 3;
    this.payload = new Uint8Array(Math.ceil(bits / 8));
    this.checked = this.payload.subarray(FORMAT, this.size);
  }

  /**
   * The CRC seeds the scrambler. Every bit then looks random, the header's too, whatever the
   * file holds, and a constant payload such as all zeros is no more likely to pass than any other.
   */
  seal({ file, number, data }: Packet): Uint8Array {
    const { payload } = this;
    const width = fieldWidth(file.length);
    payload.fill(0);
    payload[FORMAT] = (PACKET_VERSION << 4) | width;
    put(payload, CHECKSUM, 4, file.checksum);
    put(payload, LENGTH, width, file.length);
    put(payload, LENGTH + width, width, number);
    payload.set(data, LENGTH + 2 * width);
    const crc = crc32(this.checked);
    put(payload, CRC, 4, crc);
    scramble(payload, FORMAT, crc);
    payload[payload.length - 1] &= 0xff << (8 * payload.length - this.bits);
    return payload;
  }

  /** Undefined when the payload fails its CRC. */
  open(received: Uint8Array): Packet | undefined {
    const { payload } = this;
    for (let i = 0; i < this.size; i++) payload[i] = received[i];
    const crc = get(payload, CRC, 4);
    scramble(payload, FORMAT, crc);
    if (crc32(this.checked) !== crc) return undefined;
    const [version, width] = [payload[FORMAT] >> 4, payload[FORMAT] & 15];
    if (version > PACKET_VERSION) {
      throw new InputError(
        `The frames are of version ${version}, but this release reads version ${PACKET_VERSION}. Use a newer release.`,
      );
    }
    const length = get(payload, LENGTH, width);
    const number = get(payload, LENGTH + width, width);
    const start = LENGTH + 2 * width;
    const capacity = this.size - start;
    const left = length - number * capacity;
    if (width !== fieldWidth(length) || capacity <= 0) return undefined;
    if (number > 0 && left <= 0) return undefined;
    const data = payload.subarray(start, Math.min(this.size, start + left));
    return { file: { length, checksum: get(payload, CHECKSUM, 4), capacity }, number, data };
  }
}
