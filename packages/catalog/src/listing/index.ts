/**
 * What each name of the catalog stands for, as data that loads without the codes. A test holds it
 * to the schemes themselves.
 * @module
 */

/** One name of `transceiverNames`, or an example of a family. */
export interface ListedScheme {
  readonly name: string;
  readonly bpcu: number;
  readonly tx: number;
  /** Null where the scheme is not one trellis. */
  readonly states: number | null;
  /** One line that says what it is. */
  readonly summary: string;
}

type Figures = Partial<Pick<ListedScheme, 'bpcu' | 'tx' | 'states'>>;

/** Most names state their rate and their states, as `gst-6bpcu-16s` does. */
function listed(name: string, summary: string, figures: Figures = {}): ListedScheme {
  const bpcu = Number(/(\d+)bpcu/.exec(name)?.[1]);
  const states = Number(/-(\d+)(s\b|$)/.exec(name)?.[1] ?? 1);
  return { name, bpcu, tx: 2, states, ...figures, summary };
}

const QAM: Readonly<Record<number, string>> = {
  4: '4-QAM',
  5: '4-QAM and 8-QAM',
  6: '8-QAM',
  7: '8-QAM and 16-QAM',
  8: '16-QAM',
  10: '32-QAM',
  12: '64-QAM',
};

/** The examples of Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation" (2007). */
const EXAMPLES = [
  { bpcu: 5, sizes: [4, 16], split: 'E8/2Z8, 16-QAM' },
  { bpcu: 7, sizes: [4, 16], split: 'Z8/E8, 16-QAM' },
  { bpcu: 6, sizes: [16, 64], split: 'Z8/L8, 16-QAM' },
  { bpcu: 10, sizes: [16, 64], split: 'Z8/L8, 64-QAM' },
].flatMap(({ bpcu, sizes, split }, i) =>
  sizes.map((states) => ({ name: `gst-${bpcu}bpcu-${states}s`, example: i + 1, split })),
);

const iterative = { states: null };

/** The named schemes in groups, for a menu or a table. */
export const schemeGroups: readonly { title: string; schemes: readonly ListedScheme[] }[] = [
  {
    title: 'For any link: put your own transmit and receive antennas and rate into the name',
    schemes: [
      ['graph-2x2-4bpcu', 'Our graph code, about 1 dB from the outage limit'],
      ['graph-4x4-8bpcu', 'The same on four antennas at each end'],
      ['bicm-4x4-8bpcu', "A transport block of 5G's LDPC code"],
      ['polar-2x2-2bpcu', "5G's uplink polar code, with list decoding"],
    ].map(([name, summary]) =>
      listed(name, summary, { ...iterative, tx: Number(/\d/.exec(name)) }),
    ),
  },
  {
    title: 'Golden and Silver codes alone',
    schemes: [
      ...[4, 5, 6, 7, 8, 10, 12].map((b) => listed(`golden-${b}bpcu`, `Golden code on ${QAM[b]}`)),
      listed('golden-e8-6bpcu', 'E8 subcode of the Golden code on 16-QAM'),
      listed('golden-e8-12bpcu', 'E8 subcode of the Golden code on 128-QAM'),
      ...[4, 6, 8, 12].map((b) => listed(`silver-${b}bpcu`, `Silver code on ${QAM[b]}`)),
    ],
  },
  {
    title: "The papers' trellises on Golden and Silver cosets",
    schemes: [
      ...EXAMPLES.map(({ name, example, split }) =>
        listed(name, `Golden example ${example}: ${split}`),
      ),
      listed('sst-6bpcu-16s', "The Silver paper's example: Z8/L8, 16-QAM"),
    ],
  },
  {
    title: 'The same on the partitions as printed, which are weaker',
    schemes: [
      ...EXAMPLES.map(({ name, example }) =>
        listed(`${name}-printed`, `Golden example ${example}, as printed`),
      ),
      listed('sst-6bpcu-16s-printed', "The Silver paper's example, as printed"),
    ],
  },
  {
    title: 'Better trellises',
    schemes: [
      ...[16, 64, 256].map((states) =>
        listed(`gst-deep-6bpcu-${states}s`, 'Golden, on the whole chain Z8/2Z8'),
      ),
      ...['6bpcu-16s', '6bpcu-64s', '6bpcu-256s', '7bpcu-16s', '7bpcu-64s', '10bpcu-64s'].map(
        (size) => listed(`gst-best-${size}`, 'Golden, the best trellis that the search found'),
      ),
      listed('sst-best-6bpcu-64s', 'Silver, the best trellis that the search found'),
    ],
  },
  {
    title: 'LDPC codes, decoded iteratively',
    schemes: [
      ...[5, 6, 7, 10].map((b) =>
        listed(`gst-ldpc-${b}bpcu`, 'Graph code on Golden cosets, for slow fading', iterative),
      ),
      listed('sst-ldpc-6bpcu', 'Graph code on Silver cosets, for slow fading', iterative),
      listed('gst-ldpc-fast-6bpcu', 'Graph code on Golden cosets, for fast fading', iterative),
      listed(
        'bicm-ldpc-6bpcu',
        '5G LDPC code, interleaver and Golden code, in one pass',
        iterative,
      ),
      listed(
        'bicm-id-ldpc-6bpcu',
        '5G LDPC code, interleaver and Golden code, in ten passes',
        iterative,
      ),
    ],
  },
  {
    title: 'Space-time trellis codes on 16-QAM',
    schemes: [
      ['tarokh-16', "Tarokh's code"],
      ...[16, 32, 64].map((states) => [`2d-nonlinear-${states}`, "Sterian's 2-D code"]),
      ['4d-linear-32', "Sterian's linear 4-D code: rotationally invariant, rank 1"],
      ...[32, 64].map((states) => [
        `4d-nonlinear-${states}`,
        "Sterian's 4-D code: rotationally invariant, rank 1",
      ]),
      ...[32, 64].map((states) => [
        `4d-repaired-${states}`,
        'The 4-D code repaired: rotationally invariant, rank 2',
      ]),
    ].map(([name, summary]) => listed(name, summary, { bpcu: 4 })),
  },
  {
    title: 'Classic codes',
    schemes: [
      listed('alamouti-bpsk', "Alamouti's code on BPSK", { bpcu: 1 }),
      ...[4, 16, 64].map((size) =>
        listed(`alamouti-${size}qam`, `Alamouti's code on ${size}-QAM`, { bpcu: Math.log2(size) }),
      ),
      ...[4, 16].map((size) =>
        listed(`multiplexing-2tx-${size}qam`, `Two uncoded streams of ${size}-QAM`, {
          bpcu: 2 * Math.log2(size),
        }),
      ),
      ...[4, 8, 16].map((size) =>
        listed(
          `perfect-3x3-${size}hex`,
          `The 3×3 perfect code on ${size}-HEX, for 3 receive antennas`,
          { bpcu: 3 * Math.log2(size), tx: 3 },
        ),
      ),
      listed('perfect-4x4-4qam', 'The 4×4 perfect code on 4-QAM, for 4 receive antennas', {
        bpcu: 8,
        tx: 4,
      }),
      ...[4, 8, 16, 32].map((states) =>
        listed(`tarokh-4psk-${states}s`, "Tarokh's space-time trellis code on 4-PSK", { bpcu: 2 }),
      ),
      listed('tarokh-8psk-8s', "Tarokh's space-time trellis code on 8-PSK", { bpcu: 3 }),
      ...[4, 8, 16, 32, 64].map((states) =>
        listed(`ungerboeck-8psk-${states}s`, "Ungerboeck's trellis code on 8-PSK", {
          bpcu: 2,
          tx: 1,
        }),
      ),
    ],
  },
];
