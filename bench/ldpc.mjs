// Times ten rounds of decoding 5G's code of 1,560 bits in 2,080, on BPSK at an Eb/N0 of 3 dB. The
// rate is code bits times rounds for each second of CPU time.
//   node bench/ldpc.mjs [sum-product|min-sum] [FRAMES] [SEED]
import { randomStream } from '@stc/core';
import { nrLdpc } from '@stc/ldpc';

const [algorithm = 'sum-product', frames = 10_000, seed = 1] = process.argv.slice(2);
const [messageBits, codeBits, rounds] = [1560, 2080, 10];
const code = nrLdpc({ messageBits, codeBits, algorithm, rounds, stopEarly: false });
const decoder = code.open();
const variance = codeBits / messageBits / 2 / 10 ** 0.3;
const random = randomStream(Number(seed));
const llrs = new Float64Array(codeBits);

let [microseconds, errors] = [0, 0];
for (let frame = 0; frame < frames; frame++) {
  const message = Uint8Array.from({ length: messageBits }, () => Number(random.uniform() < 0.5));
  random.fillNormal(llrs, Math.sqrt(variance));
  code.encode(message).forEach((bit, i) => (llrs[i] = (2 * (llrs[i] + 1 - 2 * bit)) / variance));
  const before = process.cpuUsage();
  const decided = decoder.decode(llrs);
  const { user, system } = process.cpuUsage(before);
  microseconds += user + system;
  errors += Number(message.some((bit, i) => bit !== decided[i]));
}
const rate = (1e6 * frames * codeBits * rounds) / microseconds;
console.log(JSON.stringify({ rate, errors, trials: Number(frames) }));
