import type { TransceiverDescription } from '@stc/catalog';
import { outageCurves } from '@stc/plot';
import type { SimulatedCurve } from '@stc/sim';
import { judge, POSITIVE } from '../claims.js';
import { crossing, difference } from '../estimates.js';
import type { Lab } from '../lab.js';
import type { Claim, Plot } from '../types.js';
import type { Part } from './part.js';

const FER = 1e-2;

/** The longest frames are the longest that one polar code can fill. */
const LINKS = [
  { antennas: 2, bpcu: 2, lengths: [16, 32, 64, 128, 256], decadeDb: 3 },
  { antennas: 4, bpcu: 4, lengths: [16, 32, 64, 128], decadeDb: 1.5 },
];

const RIVALS = { bicm: "5G's LDPC code", polar: "5G's polar code" };

const DETECTORS = ['mmse', 'mmse-pic', 'ep', 'k-best:16', 'ml'];

/** 16-QAM at the code rate 1/2. Later passes let mmse-pic use its priors, and all get as many. */
const BICM: TransceiverDescription = {
  name: 'bicm-16qam',
  outer: { code: 'nr-transport', bpcu: 8 },
  inner: { inner: 'spatial-multiplexing-4', constellation: '16-QAM' },
  passes: 3,
  frameLength: 128,
  rx: 4,
};

const TDL = 'ofdm:tdl-c,spread=300,comb=8';

const range = (first: number, step: number, last: number): number[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step);

async function againstLength(
  lab: Lab,
  { antennas, bpcu, lengths, decadeDb }: (typeof LINKS)[number],
): Promise<{ claims: Claim[]; plot: Plot }> {
  const link = `${antennas}×${antennas}`;
  const search = { targetFer: FER, precision: lab.precision(decadeDb), importance: false };
  const curves: SimulatedCurve[] = [];
  const claims: Claim[] = [];
  for (const frameLength of lab.settings.quick ? [16, 64] : lengths) {
    const sweep = { name: 'frame-length', value: frameLength };
    const measure = async (family: string): Promise<SimulatedCurve> => {
      const scheme = `${family}-${antennas}x${antennas}-${bpcu}bpcu`;
      curves.push(await lab.measure({ ...search, scheme, frameLength, sweep }));
      return curves.at(-1)!;
    };
    const ours = crossing(await measure('graph'), FER);
    for (const [family, name] of Object.entries(RIVALS)) {
      const gain = difference(crossing(await measure(family), FER), ours);
      claims.push(judge(`${link}, ${frameLength} uses: gain over ${name}`, POSITIVE, gain));
    }
  }
  const title = `${link} at ${bpcu} bpcu in slow fading`;
  const plot = {
    name: `length-${antennas}x${antennas}`,
    curves: [...curves, ...outageCurves(curves, { finiteLength: true })],
    options: {
      title,
      against: 'frame-length',
      gainAt: FER,
      settingTitle: 'Channel uses in a frame',
    },
  };
  return { claims, plot };
}

async function detectors(lab: Lab): Promise<Plot> {
  const { errors } = lab.settings;
  const snrDb = range(9.5, 0.5, 14);
  const run = { scheme: BICM, channel: 'fast', snrDb, errors: Math.min(errors, 60) };
  const curves = [];
  for (const decoder of DETECTORS) {
    curves.push(await lab.measure({ ...run, decoder, maxFrames: 8 * errors }));
  }
  const title = "Detectors under 5G's LDPC code: 4×4 at 8 bpcu in fast fading";
  return { name: 'detectors', curves, options: { title, labels: DETECTORS } };
}

async function throughput(lab: Lab): Promise<Plot> {
  const run = { channel: TDL, harq: 4, snrDb: range(0, 2, 20), maxFrames: 2 * lab.settings.errors };
  const curves = [];
  for (const family of ['graph', ...Object.keys(RIVALS)]) {
    curves.push(await lab.measure({ ...run, scheme: `${family}-2x2-4bpcu` }));
  }
  const title = 'HARQ on TDL-C with pilots: 2×2 at 4 bpcu';
  return { name: 'harq', curves, options: { title, throughput: true } };
}

export const shortPackets: Part = {
  title: "Short packets: the graph code beside 5G's codes",
  source: 'Our own comparison',
  async run(lab) {
    const links = [];
    for (const link of LINKS) links.push(await againstLength(lab, link));
    return {
      claims: links.flatMap(({ claims }) => claims),
      plots: [...links.map(({ plot }) => plot), await detectors(lab), await throughput(lab)],
      notes: [
        `Gains are at a frame error rate of ${FER}. No decoder here is maximum likelihood. The limit is the normal approximation, which is no bound.`,
        `HARQ makes up to four transmissions of 128 uses on ${TDL}. The LDPC code sends incremental redundancy, and the others repeat their frame.`,
      ],
    };
  },
};
