import { crc32 } from '../packet/packet.js';
import { headerChips, SLOTS } from './format.js';

/** What every burst says of itself. */
export interface Header {
  readonly version: number;
  readonly tx: number;
  readonly frameLength: number;
  /** The `markOf` the scheme's name. */
  readonly mark: number;
}

const BYTES = 9;
const CHECKED = 7;
const PLAIN_CHIPS = headerChips();

export const markOf = (name: string): number => crc32(new TextEncoder().encode(name));

/** The training symbol whose antenna weights a slot of the header has. The copies take turns. */
export const headerWeights = (slot: number): number => Math.floor(slot / (4 * BYTES)) % 2;

const checkOf = (bytes: Uint8Array): number => crc32(bytes.subarray(0, CHECKED)) & 0xffff;

/** The header as a value for each slot. */
export function writeHeader({ version, tx, frameLength, mark }: Header): Float64Array {
  const bytes = new Uint8Array(BYTES);
  const view = new DataView(bytes.buffer);
  view.setUint8(0, (version << 4) | tx);
  view.setUint16(1, frameLength - 1);
  view.setUint32(3, mark);
  view.setUint16(CHECKED, checkOf(bytes));
  return headerChips(bytes);
}

/** The header from a noisy value for each slot, or undefined if it fails its check. */
export function readHeader(values: Float64Array): Header | undefined {
  const bytes = new Uint8Array(BYTES);
  for (let bit = 0; bit < 8 * BYTES; bit++) {
    let sum = 0;
    for (let i = bit; i < 2 * SLOTS; i += 8 * BYTES) sum += values[i] * PLAIN_CHIPS[i];
    if (sum < 0) bytes[bit >> 3] |= 128 >> (bit & 7);
  }
  const view = new DataView(bytes.buffer);
  if (view.getUint16(CHECKED) !== checkOf(bytes)) return undefined;
  const [version, tx] = [bytes[0] >> 4, bytes[0] & 15];
  return { version, tx, frameLength: view.getUint16(1) + 1, mark: view.getUint32(3) };
}
