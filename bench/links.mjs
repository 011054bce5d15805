// Coded links that Sionna runs too: spatial multiplexing in fast fading, under 5G's codes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathTo } from './child.mjs';
import { sionna } from './peers.mjs';
import { simulation } from './sides.mjs';

const ldpc = (antennas, messageBits, snr) => ({
  ...{ antennas, qam: 16, snr },
  ...{ code: 'nr-ldpc', messageBits, codeBits: 2080 },
});
const polar = { antennas: 2, qam: 4, snr: 4.5, code: 'nr-polar', messageBits: 128, codeBits: 256 };

/** Our side of a link, from a description. `times` makes its frame longer. */
function ours({ antennas, qam, snr, code, messageBits, codeBits }, decoder, frames, times = 1) {
  const file = pathTo(`build/${code}-${antennas}-${messageBits}-${times}.json`);
  const description = {
    outer: { code, messageBits: messageBits * times, codeBits: codeBits * times },
    inner: { inner: `spatial-multiplexing-${antennas}`, constellation: `${qam}-QAM` },
    frameLength: (codeBits * times) / (antennas * Math.log2(qam)),
    rx: antennas,
  };
  mkdirSync(pathTo('build'), { recursive: true });
  writeFileSync(file, JSON.stringify(description));
  return simulation(`--channel fast --snr ${snr} --decoder ${decoder}`, frames, { file });
}

const LMMSE = '--detector lmmse --compile graph';
const ML = '--detector ml --compile xla';
const K_BEST = '--detector kbest --real-tree --compile xla';
const EP = '--detector ep --compile graph';

/** Name, goal, link, our decoder and frames, and Sionna's flags and frames. */
export const LINKS = [
  ['2×2, LMMSE', 10, ldpc(2, 1560, 17), 'mmse', 10_000, LMMSE, 768],
  ['2×2, ML', 12, ldpc(2, 1560, 15.5), 'ml', 8000, ML, 512],
  ['4×4, LMMSE', 8, ldpc(4, 1560, 19), 'mmse', 10_000, LMMSE, 768],
  ['4×4, our ML against its K-best 64', 10, ldpc(4, 1560, 15.5), 'ml', 2000, K_BEST, 256],
  ['8×8, LMMSE', 5, ldpc(8, 1040, 13.5), 'mmse', 5000, LMMSE, 512],
  ['4×4, EP', 5, ldpc(4, 1040, 11.8), 'ep', 3000, EP, 384],
  ['8×8, EP', 4, ldpc(8, 1040, 12.4), 'ep', 2000, EP, 384],
  ['2×2, ML, polar code with list 8', 50, polar, 'ml', 30_000, ML, 256],
].map(([name, goal, link, decoder, frames, flags, theirFrames]) => ({
  ...{ name, goal, against: 'Sionna' },
  ours: ours(link, decoder, frames),
  base: sionna(link, flags, theirFrames),
}));

/** One link with two lengths of frame, which both fit one block of 5G's code. */
export const [shortLink, longLink] = [1, 10].map((times) =>
  ours({ ...ldpc(2, 624, 18), codeBits: 832 }, 'mmse', 20_000 / times, times),
);
