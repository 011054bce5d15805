/**
 * Bytes as text, for the other @stc packages. It stands apart so that only those who read load it.
 * @module
 */
import { analyse } from 'chardet';

/** The detector is slow, so it sees only this much, from the first byte that is not ASCII. */
const SAMPLE_BYTES = 1024;

/** Text in UTF-8, UTF-16 or Windows-1252, without its byte-order mark, with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  let start = 0;
  while (start < bytes.length && bytes[start] < 0x80) start++;
  const unicode = analyse(bytes.subarray(start, start + SAMPLE_BYTES)).find(
    ({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence >= 80,
  );
  return new TextDecoder(unicode?.name ?? 'windows-1252').decode(bytes).replace(/\r+\n?/g, '\n');
}
