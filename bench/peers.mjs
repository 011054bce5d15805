// Builds and runs the programs that we compare with.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { pathTo } from './child.mjs';

export const HOW_TO_INSTALL =
  'Rows against other libraries need them and a C++ compiler. On Debian or Ubuntu:\n' +
  '  sudo apt-get install g++ libitpp-dev libfec-dev libvolk2-dev';

function jsonLines(command, values) {
  const output = execFileSync(command, values.map(String), { encoding: 'utf8', stdio: 'pipe' });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Compiles a peer when it first runs. A run gives its JSON lines, or none if it cannot be built. */
function program(name, ...choicesOfFlags) {
  const path = pathTo(`build/${name}`);
  const source = pathTo(`peers/${name}.cpp`);
  const compiles = (flags) => spawnSync('g++', ['-O2', '-o', path, source, ...flags]).status === 0;
  let isBuilt;
  return (...values) => {
    mkdirSync(pathTo('build'), { recursive: true });
    isBuilt ??= choicesOfFlags.some(compiles);
    return isBuilt ? jsonLines(path, values) : [];
  };
}

const golden = program('itpp_golden', ['-litpp']);
const itppAndLibfec = program('itpp_viterbi', ['-DWITH_LIBFEC', '-litpp', '-lfec'], ['-litpp']);
const volk = program('volk_viterbi', ['-lvolk']);

// The sides, as in sides.mjs. Each gives nothing where its library is missing.

/** 16-QAM at 26 dB on the peer's axis, which is 32 dB on ours. */
export function itppGolden(seed) {
  const [line] = golden(16, 26, 3000, seed);
  return line && { rate: line.codewordsPerSecond, errors: line.frameErrors, trials: line.frames };
}

const viterbiOf = (run, name, blocks) => (seed) => {
  const line = run(3, 2048, blocks, seed).find(({ peer }) => peer === name);
  return line && { rate: line.bitsPerSecond, errors: line.bitErrors, trials: 2048 * blocks };
};

export const itppViterbi = viterbiOf(itppAndLibfec, 'itpp', 400);
export const libfecViterbi = viterbiOf(itppAndLibfec, 'libfec', 400);
export const volkViterbi = viterbiOf(volk, 'volk', 3000);

const python = process.env.STC_SIONNA_PYTHON;

export const HOW_TO_ADD_SIONNA =
  'Sionna did not run, so its links are set against IT++. To time it beside us, name a Python that\n' +
  'has Sionna 1.x in STC_SIONNA_PYTHON.';

/**
 * One link in Sionna, or undefined without it. It takes many seconds to compile, so one process
 * times every round.
 */
export function sionna({ antennas, qam, code, messageBits, codeBits, snr }, flags, frames) {
  if (!python) return undefined;
  const uses = codeBits / (antennas * Math.log2(qam));
  let lines;
  return (round, _length, rounds) => {
    const words = [
      ...['--tx', antennas, '--rx', antennas, '--qam', qam, '--k', messageBits, '--n', codeBits],
      ...['--code', code === 'nr-polar' ? 'polar5g' : 'ldpc5g', '--check-rule', 'boxplus'],
      ...['--batch', 64, '--frames', frames, '--snr', Array(rounds).fill(snr), ...flags.split(' ')],
    ];
    lines ??= jsonLines(python, [pathTo('peers/sionna_link.py'), ...words]);
    const { frames: trials, frameErrors: errors, cpuSeconds } = lines[round - 1];
    return { rate: (trials * uses) / cpuSeconds, errors, trials };
  };
}
