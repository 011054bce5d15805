// Times our Viterbi decoder on the job of peers/itpp_viterbi.cpp: soft decoding of the (171,133)
// code with a zero tail, on BPSK over AWGN. Only decoding is timed, in CPU time.
//   node bench/viterbi.mjs [EBN0_DB] [BLOCK_BITS] [BLOCKS] [SEED]
import { randomStream, unpackBits } from '@stc/core';
import { convolutionalCode, poly2trellis } from '@stc/trellis';
import { isProgram } from '../validation/compare.mjs';

/** Blocks between two readings of the clock, which is too coarse for one. */
const BATCH = 50;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The arguments and the result have the peer's names. The noise is set for rate 1/2. */
export function timeViterbi({ ebn0 = 3, blockBits = 2048, blocks = 2000, seed = 1 } = {}) {
  const code = convolutionalCode(poly2trellis(7, [171, 133]));
  const random = randomStream(seed);
  const bytes = new Uint8Array(Math.ceil(blockBits / 8));

  function drawBlock() {
    random.fillBytes(bytes);
    const message = unpackBits(bytes, blockBits);
    const sent = code.encode(message);
    const soft = new Float64Array(sent.length);
    random.fillNormal(soft, 10 ** (-ebn0 / 20));
    for (let i = 0; i < soft.length; i++) soft[i] += 1 - 2 * sent[i];
    return { message, soft };
  }

  function run(count) {
    let [seconds, bitErrors] = [0, 0];
    for (let done = 0; done < count; done += BATCH) {
      const batch = Array.from({ length: Math.min(BATCH, count - done) }, drawBlock);
      const start = cpuSeconds();
      const decoded = batch.map(({ soft }) => code.decode(soft));
      seconds += cpuSeconds() - start;
      batch.forEach(({ message }, b) => {
        for (let i = 0; i < blockBits; i++) bitErrors += message[i] ^ decoded[b][i];
      });
    }
    return { seconds, bitErrors };
  }

  // The peer is compiled beforehand. These blocks let the engine compile ours.
  run(Math.ceil(500_000 / blockBits));
  const { seconds, bitErrors } = run(blocks);
  const bits = blockBits * blocks;
  return {
    ebn0,
    blockBits,
    blocks,
    bitsPerSecond: bits / seconds,
    ber: bitErrors / bits,
    bitErrors,
  };
}

if (isProgram(import.meta.url)) {
  const [ebn0, blockBits, blocks, seed] = process.argv.slice(2).map(Number);
  console.log(JSON.stringify(timeViterbi({ ebn0, blockBits, blocks, seed })));
}
