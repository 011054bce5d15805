// Builds and runs the native programs that we compare with.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const HOW_TO_INSTALL =
  'Rows against IT++ need it and a C++ compiler. On Debian or Ubuntu:\n' +
  '  sudo apt-get install g++ libitpp-dev libfec-dev';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Returns a function that runs the peer and gives its JSON lines, or undefined if it cannot be built. */
function build(name, flags = []) {
  mkdirSync(at('build'), { recursive: true });
  const program = at(`build/${name}`);
  const args = ['-O2', '-o', program, at(`peers/${name}.cpp`), '-litpp', ...flags];
  if (spawnSync('g++', args).status !== 0) return undefined;
  return (...values) =>
    execFileSync(program, values.map(String), { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
}

/** Each peer is a function of the seed, or undefined where it is missing. */
export function buildPeers() {
  const golden = build('itpp_golden');
  const withLibfec = build('itpp_viterbi', ['-DWITH_LIBFEC', '-lfec']);
  const viterbi = withLibfec ?? build('itpp_viterbi');
  const viterbiOf = (name) => (seed) => {
    const line = viterbi(3, 2048, 1500, seed).find(({ peer }) => peer === name);
    return { rate: line.bitsPerSecond, errors: line.bitErrors, trials: 2048 * 1500 };
  };
  return {
    // 16-QAM at 26 dB on the peer's axis, which is 32 dB on ours.
    itppGolden:
      golden &&
      ((seed) => {
        const [line] = golden(16, 26, 3000, seed);
        return { rate: line.codewordsPerSecond, errors: line.frameErrors, trials: line.frames };
      }),
    itppViterbi: viterbi && viterbiOf('itpp'),
    libfecViterbi: withLibfec && viterbiOf('libfec'),
  };
}
