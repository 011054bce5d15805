// What is compared. A row's ratio is the rate of `ours` over the rate of `base`, and should reach
// its `goal`. A row that `isTime` has the ratio of their times instead, which should stay below it.
import { LINKS, longLink, shortLink } from './links.mjs';
import { itppGolden, itppViterbi, libfecViterbi, volkViterbi } from './peers.mjs';
import { bareNode, command, program, radio, search, simulation, viterbi } from './sides.mjs';

const CODED = 'gst-6bpcu-16s --snr 26';
const FADING = 'gst-6bpcu-16s --snr 27 --channel';
const coded = simulation(CODED, 100_000);
const graph = simulation('gst-ldpc-6bpcu --snr 22.2', 20_000);
const inFastFading = (scheme, snr, frames) =>
  simulation(`${scheme} --snr ${snr} --channel fast`, frames);

/** Whole simulations on one thread, against that of IT++. */
export const SIMULATIONS = [
  ['`golden-8bpcu`, 32 dB', 50, simulation('golden-8bpcu --snr 32', 160_000)],
  ['`gst-6bpcu-16s`, 26 dB', 30, coded],
  ['`gst-6bpcu-16s`, 18 dB', 6, simulation('gst-6bpcu-16s --snr 18', 12_000)],
  ['`gst-best-6bpcu-64s`, 24 dB', 20, simulation('gst-best-6bpcu-64s --snr 24', 50_000)],
  ['`gst-6bpcu-16s`, 27 dB, `fast`', 12, simulation(`${FADING} fast`, 35_000)],
  ['`gst-6bpcu-16s`, 27 dB, `ofdm:eva`', 9, simulation(`${FADING} ofdm:eva`, 20_000)],
  ['`gst-6bpcu-16s`, 27 dB, `doppler:0.001`', 6, simulation(`${FADING} doppler:0.001`, 14_000)],
  ['`4d-repaired-64`, 22 dB', 7, simulation('4d-repaired-64 --snr 22', 25_000)],
  ['`golden-8bpcu`, 40 dB, `--rx 1`', 2, simulation('golden-8bpcu --snr 40 --rx 1', 3000)],
  [
    '`perfect-4x4-4qam`, 16 dB, `--rx 4`',
    0.6,
    simulation('perfect-4x4-4qam --snr 16 --rx 4', 2000),
  ],
  ['`golden-8bpcu`, 32 dB, `mmse`', 20, simulation('golden-8bpcu --snr 32 --decoder mmse', 50_000)],
  ['LLRs of `golden-8bpcu`, 26 dB, clipped at 12', 4, program('llrs.mjs golden-8bpcu 26', 7000)],
  [
    'LLRs of `gst-6bpcu-16s`, 20 dB, clipped at 12',
    undefined,
    program('llrs.mjs gst-6bpcu-16s 20', 1000),
  ],
  ['`bicm-ldpc-6bpcu`, 26.7 dB', 1.5, simulation('bicm-ldpc-6bpcu --snr 26.7', 4000)],
  ['`gst-ldpc-6bpcu`, 22.2 dB', 10, graph],
  ['`gst-ldpc-fast-6bpcu`, 14 dB, `fast`', 0.35, inFastFading('gst-ldpc-fast-6bpcu', 14, 600)],
  ['`bicm-ldpc-6bpcu`, 15.9 dB, `fast`', 0.65, inFastFading('bicm-ldpc-6bpcu', 15.9, 1200)],
  ['`bicm-id-ldpc-6bpcu`, 15.4 dB, `fast`', 0.35, inFastFading('bicm-id-ldpc-6bpcu', 15.4, 600)],
  ...LINKS.filter(({ base }) => !base).map(({ name, ours }) => [name, undefined, ours]),
].map(([name, goal, ours]) => ({ name, goal, ours, against: 'IT++', base: itppGolden }));

/** Whole simulations of coded links, against Sionna's. */
export const CODED_LINKS = LINKS.filter(({ base }) => base);

const exactViterbi = viterbi('ml', 2000);
// Each thread gets as many frames as `coded`, so that warming up weighs the same.
const twoThreads = simulation(CODED, 200_000, { threads: 2 });
const SEARCH = 'gst-6bpcu-64s --levels 0,4 --candidates 20000';

const row = (name, ours, against, base, more) => ({ name, ours, against, base, ...more });

const twoMillion = () => ({ rate: 2e6 });

export const OTHERS = [
  ...[1, 10].map((size) =>
    row(
      `\`stc decode\` of ${size} MB in OFDM bursts`,
      radio(size),
      '2 million samples a second',
      twoMillion,
      // A third of the short run is the program's start. It is there to compare the memory.
      { goal: size === 10 ? 1 : undefined, rounds: 2 },
    ),
  ),
  row('Viterbi, exact', exactViterbi, 'VOLK', volkViterbi, { goal: 0.35 }),
  row('Viterbi, `quantised`', viterbi('quantised', 3000), 'VOLK', volkViterbi, { goal: 1 }),
  row('Viterbi, exact', exactViterbi, 'IT++', itppViterbi),
  row('Viterbi, exact', exactViterbi, 'libfec', libfecViterbi),
  row(
    'LDPC, `sum-product`',
    program('ldpc.mjs sum-product', 5000),
    '`min-sum`',
    program('ldpc.mjs min-sum', 5000),
  ),
  row('Time of `stc list`', command('list'), '`node -e 0`', bareNode, { goal: 2.5, isTime: true }),
  row(
    'Time of `stc analyze 4d-nonlinear-32`',
    command('analyze 4d-nonlinear-32'),
    '`node -e 0`',
    bareNode,
    { goal: 25, isTime: true },
  ),
  row(`\`stc search ${SEARCH}\`, two threads`, search(SEARCH, 2), 'One thread', search(SEARCH, 1), {
    goal: 1.8,
    rounds: 2,
  }),
  row(
    '`gst-6bpcu-16s`, 26 dB',
    coded,
    '`per-coset`',
    simulation(`${CODED} --decoder per-coset`, 25),
  ),
  row(
    '`gst-6bpcu-16s`, 5 dB, where every frame fails',
    simulation('gst-6bpcu-16s --snr 5', 300),
    '`per-coset`',
    simulation('gst-6bpcu-16s --snr 5 --decoder per-coset', 20),
  ),
  row(
    '`4d-nonlinear-64`, 18 dB',
    simulation('4d-nonlinear-64 --snr 18', 3000),
    '`--engine plain`',
    simulation('4d-nonlinear-64 --snr 18 --engine plain', 40),
  ),
  row(
    '`gst-6bpcu-16s`, 26 dB, frames ten times as long',
    simulation(`${CODED} --frame-length 2600`, 10_000),
    'Usual frames',
    coded,
  ),
  row('2×2, LMMSE, frames ten times as long', longLink, 'Usual frames', shortLink, { goal: 0.75 }),
  row(
    '`gst-ldpc-6bpcu`, 22.2 dB, frames ten times as long',
    simulation('gst-ldpc-6bpcu --snr 22.2 --frame-length 2600', 2000),
    'Usual frames',
    graph,
    { goal: 0.75 },
  ),
  row('`gst-6bpcu-16s`, 26 dB, two threads', twoThreads, 'One thread', coded),
  row(
    '`gst-6bpcu-16s`, 26 dB, two threads, with `--out`',
    simulation(CODED, 200_000, { threads: 2, isSaved: true }),
    'Without it',
    twoThreads,
  ),
];
