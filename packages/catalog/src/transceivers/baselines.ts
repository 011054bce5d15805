// The families `bicm` and `polar`: 5G's codes on square QAM, detected in one pass.
import type { ConcatenatedDescription } from './concatenated.js';
import type { Link } from './form.js';

const FRAME_LENGTH = 128;
const MOST_RATE = 0.7;
const CRC_BITS = 16;

export function baseline(code: 'nr-transport' | 'nr-polar', link: Link): ConcatenatedDescription {
  const { tx, rx, bpcu, frameLength = FRAME_LENGTH } = link;
  const streams = Math.min(tx, rx);
  const load = (bpcu + CRC_BITS / frameLength) / streams;
  const bits = 2 * Math.ceil(load / MOST_RATE / 2);
  const inner = streams === 1 && tx > 1 ? 'alamouti' : `spatial-multiplexing-${streams}`;
  return {
    outer: { code, bpcu },
    inner: { inner, constellation: `${1 << bits}-QAM` },
    detector: streams <= 2 ? 'ml' : 'mmse',
    tx,
    frameLength,
  };
}
