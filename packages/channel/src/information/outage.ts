import { InputError } from '@stc/core';
import { requirePositive, warn, warnOfUnknownOptions } from '@stc/core/internal';
import { convertSnr, type SnrConvention } from '../snr/index.js';
import { PLAIN, rayleighFades, type Judge } from './fades.js';
import { judgeShortFrames } from './finite-length.js';
import { openFrames } from './frames.js';
import { groupFrames, thresholdDeviation } from './groups.js';
import { DEVIATION } from './input.js';
import { CAPACITY_OPTIONS, type CapacityOptions } from './options.js';

export interface OutageOptions extends CapacityOptions {
  /** The rate, in bits per channel use. */
  readonly bpcu: number;
  /** What `snrDb` measures; `rx` by default. */
  readonly snrAs?: SnrConvention;
  /**
   * Gives the normal approximation to the least error rate of frames of `frameLength` uses, with
   * Gaussian inputs. It is no bound.
   */
  readonly finiteLength?: boolean;
}

export interface OutagePoint {
  readonly snrDb: number;
  /** 0 means that no outage was seen: `high` is then all that is known. */
  readonly probability: number;
  /** The ends of an approximate 95% interval. */
  readonly low: number;
  readonly high: number;
  /** Frames drawn. */
  readonly samples: number;
}

const Z = 1.959964;

/** Without any spread between the frames, an estimate is still no more exact than this share of it. */
const ROUNDING = 1e-6;

const BUDGET = {
  /** The default work, in units of one 2×2 matrix. */
  plain: 400_000,
  rayleigh: 60_000,
  /** Short frames are worked out at each SNR, which takes so many times as long. */
  eachSnr: 4,
  finite: 2.5e6,
  /** The codewords that a coarse threshold of a finite input takes, and the share of that work that screening adds. */
  codewords: 130,
  screening: 0.2,
};

/** Screened frames are held in memory. */
const MOST_SCREENED = 2e6;

/** Wilson's interval for a proportion `p` of `n` trials. */
function wilson(p: number, n: number): { low: number; high: number } {
  const pull = (Z * Z) / n;
  const half = Math.sqrt(pull * p * (1 - p) + (pull * pull) / 4);
  return {
    low: p === 0 ? 0 : (p + pull / 2 - half) / (1 + pull),
    high: p === 1 ? 1 : (p + pull / 2 + half) / (1 + pull),
  };
}

/**
 * The probability that a frame's mutual information is below `bpcu`, for a receiver that knows the
 * gains. It gives one point for each SNR, all from the same frames. In slow Rayleigh fading it
 * reaches far below 1 / samples. This is the limit of long frames, unless `finiteLength` is set.
 * @example
 * const [{ probability }] = outageProbability({ channel: rayleigh(), tx: 2, bpcu: 6, snrDb: [21.4] }); // 1e-3
 */
export function outageProbability(options: OutageOptions): OutagePoint[] {
  warnOfUnknownOptions('outageProbability', options, [
    ...CAPACITY_OPTIONS,
    'bpcu',
    'snrAs',
    'finiteLength',
  ]);
  const { bpcu, snrDb, scheme, finiteLength, snrAs = 'rx', seed = 1 } = options;
  requirePositive('The rate in bits per channel use', bpcu);
  if (finiteLength && scheme) {
    throw new InputError(
      '`finiteLength` is for Gaussian inputs. Leave out `scheme`, and give `bpcu`.',
    );
  }
  if (finiteLength && options.frameLength === undefined) {
    throw new InputError('`finiteLength` needs `frameLength`, the channel uses in a frame.');
  }
  const frames = openFrames(options);
  const { input, mostBpcu, blocks, frameCost, codewordCost } = frames;
  if (bpcu >= mostBpcu) {
    warn(
      `The scheme's codewords carry less than ${mostBpcu} bpcu at any SNR, so every frame is in outage. Lower \`bpcu\`.`,
    );
  }
  const fades = rayleighFades(frames) ?? PLAIN;
  const gaussianBudget = fades === PLAIN || blocks > 1 ? BUDGET.plain : BUDGET.rayleigh;
  const slowing = finiteLength && fades === PLAIN ? BUDGET.eachSnr : 1;
  const deviation = scheme ? thresholdDeviation(frames, bpcu) : DEVIATION.coarsest;
  const codewords = BUDGET.codewords * (DEVIATION.coarsest / deviation) ** 2;
  const cost = slowing * frameCost + codewords * codewordCost;
  const { samples = Math.max(100, Math.round((scheme ? BUDGET.finite : gaussianBudget) / cost)) } =
    options;
  const screened = Math.max(
    samples,
    Math.round(Math.min(MOST_SCREENED, (BUDGET.screening * samples * cost) / frameCost)),
  );
  const groups = scheme && groupFrames(frames, fades, { bpcu, seed, screened, samples });
  const count = groups?.length ?? samples;
  const rate = bpcu * frames.efficiency;
  const snrs = Array.from(snrDb, (db) => 10 ** (convertSnr(db, snrAs, 'rx', bpcu, rate) / 10));
  const judge: Judge = finiteLength
    ? judgeShortFrames(frames, fades, bpcu, seed)
    : (frame) => {
        frames.load(input, frame, fades.draw);
        const needed = input.threshold(bpcu, deviation) * fades.strength();
        return { weight: fades.weight(), chance: (snr) => fades.chance(needed / snr) };
      };

  // Sums over the frames of the weight w, and for each SNR of w times the chance c of outage.
  const all = { w: 0, ww: 0 };
  const sums = snrs.map(() => ({ wc: 0, wwc: 0, wwcc: 0, withinGroups: 0, last: NaN }));
  for (let i = 0; i < count; i++) {
    const { weight, chance } = judge(groups?.[i].frame ?? frames.frameAt(i, count));
    const w = groups?.[i].weight ?? weight;
    const ww = groups?.[i].squares ?? w * w;
    all.w += w;
    all.ww += ww;
    sums.forEach((sum, point) => {
      const c = chance(snrs[point]);
      sum.wc += w * c;
      sum.wwc += ww * c;
      sum.wwcc += ww * c * c;
      // The step from one group to the next shows how far a frame may lie from the rest of its own.
      if (i > 0) sum.withinGroups += (w * w - ww) * ((c - sum.last) ** 2 / 2);
      sum.last = c;
    });
    options.onProgress?.((i + 1) / count);
  }

  return sums.map(({ wc, wwc, wwcc, withinGroups }, i) => {
    const p = Math.min(1, wc / all.w);
    // The variance of a ratio of weighted sums, and the number of plain trials that has as much.
    const variance = Math.max(
      (wwcc - 2 * p * wwc + p * p * all.ww + withinGroups) / all.w ** 2,
      (ROUNDING * p) ** 2,
    );
    const trials =
      variance > 0 && p < 1
        ? (p * (1 - p)) / variance
        : (groups ? screened : samples) / fades.heaviest;
    return { snrDb: snrDb[i], probability: p, ...wilson(p, trials), samples };
  });
}
