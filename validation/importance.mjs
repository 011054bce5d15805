// Holds importance sampling to closed forms and to plain simulation, and measures what it saves.
// Usage: node validation/importance.mjs [CHECK...]
// Without a name it runs all of the `checks` below, in about half an hour on one core.
import { simulate } from '@stc/sim';
import { isProgram } from './compare.mjs';

const GST = 'gst-6bpcu-16s';

/** BPSK's BER over `branches` Rayleigh branches of mean SNR `snr` (Proakis, Digital Communications). */
export function combiningBer(branches, snr) {
  const p = (1 - Math.sqrt(snr / (1 + snr))) / 2;
  let sum = 0;
  for (let k = 0, choose = 1; k < branches; choose *= (branches + k) / ++k) {
    sum += choose * (1 - p) ** k;
  }
  return p ** branches * sum;
}

const SINES = Array.from({ length: 400 }, (_, i) => Math.sin(((i + 0.5) * Math.PI) / 800) ** 2);

/** Q(√(2γ)) at steps of ln γ, from Craig's form by the midpoint rule. */
const STEP = 0.02;
const BIT_ERRORS = Array.from({ length: 1000 }, (_, i) => {
  const gamma = Math.exp(-14 + i * STEP);
  return { gamma, q: SINES.reduce((sum, sine) => sum + Math.exp(-gamma / sine), 0) / 800 };
});

/**
 * The chance of an error in `bits` bits on the same link, with a Rician factor `k`: the mean of
 * 1 − (1 − Q(√(2γ)))^bits. The density of γ is a Poisson mixture of gamma densities.
 */
export function combiningFer(branches, snr, bits, k = 0) {
  let logFactorial = 0;
  for (let i = 2; i < branches; i++) logFactorial += Math.log(i);
  let sum = 0;
  for (const { gamma, q } of BIT_ERRORS) {
    const x = (gamma * (k + 1)) / snr;
    let term = Math.exp(branches * (Math.log(x) - k) - x - logFactorial);
    let density = 0;
    for (let j = 1; term > 1e-16 * density; j++) {
      density += term;
      term *= (branches * k * x) / (j * (branches + j - 1));
    }
    sum += -Math.expm1(bits * Math.log1p(-q)) * density * STEP;
  }
  return sum;
}

/** Alamouti's code with BPSK, where each of 2 rx branches gets half the energy. */
export function alamouti(rx, snrDb, frameLength, { k = 0, blocks = 1 } = {}) {
  const snr = 10 ** (snrDb / 10) / 2;
  const length = frameLength / blocks;
  const channel = {
    ...(blocks > 1 ? { model: 'block', length } : { model: 'slow' }),
    rx,
    ...(k > 0 && { k }),
  };
  const ber = k > 0 ? combiningFer(2 * rx, snr, 1, k) : combiningBer(2 * rx, snr);
  const fer = -Math.expm1(blocks * Math.log1p(-combiningFer(2 * rx, snr, length, k)));
  return { options: { scheme: 'alamouti-bpsk', channel, snrDb, frameLength }, truth: { ber, fer } };
}

/** The same at the SNR, to a tenth of a decibel, at which the BER falls below `ber`. */
export function alamoutiAt(ber, rx, frameLength, fading) {
  let [low, high] = [-100, 1000];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (alamouti(rx, middle / 10, frameLength, fading).truth.ber > ber) low = middle;
    else high = middle;
  }
  return alamouti(rx, high / 10, frameLength, fading);
}

/** Zero forcing of 4-QAM from two antennas leaves each bit rx − 1 branches, with a quarter of the energy. */
export function zeroForcing(rx, snrDb) {
  return {
    options: { scheme: 'multiplexing-2tx-4qam', decoder: 'zf', rx, frameLength: 20, snrDb },
    truth: { ber: combiningBer(rx - 1, 10 ** (snrDb / 10) / 4) },
  };
}

const measure = async (options) => (await simulate({ importance: true, ...options })).points[0];

/** The standard deviation that a point's 95% interval implies. */
const deviation = (point, rate) => (point[`${rate}High`] - point[`${rate}Low`]) / 3.92;

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * For each number of `errors` and each rate of `truth`: the share of the seeds whose interval holds
 * it, the mean estimate over it, and the median half-width over the estimate. Also the median cost.
 * A run with more errors goes on from that with fewer, which changes no count.
 */
export async function coverage({ options, truth }, seeds, errors = [100]) {
  const runs = errors.map(() => []);
  for (let seed = 1; seed <= seeds; seed++) {
    let resume;
    for (const [i, count] of errors.entries()) {
      resume = await simulate({ importance: true, ...options, errors: count, seed, resume });
      runs[i].push(resume.points[0]);
    }
  }
  return runs.flatMap((points, i) => {
    const mean = (read) => points.reduce((sum, point) => sum + read(point), 0) / seeds;
    return Object.entries(truth).map(([rate, value]) => ({
      rate,
      errors: errors[i],
      covered: mean((point) => point[`${rate}Low`] <= value && value <= point[`${rate}High`]),
      ratio: mean((point) => point[rate] / value),
      width: median(points.map((point) => (1.96 * deviation(point, rate)) / point[rate])),
      frames: median(points.map((point) => point.frames + (point.importance?.pilotFrames ?? 0))),
    }));
  });
}

async function cpuSeconds(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

function verdict(passed, text) {
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${text}`);
  if (!passed) process.exitCode = 1;
}

const short = (value) => value.toExponential(3);

const percent = (share) => `${Math.round(100 * share)}%`;

async function reportCoverage(name, link, stops, seeds = 100) {
  for (const { rate, errors, covered, ratio, width, frames } of await coverage(
    link,
    seeds,
    stops,
  )) {
    verdict(
      Math.round(100 * covered) >= 90 &&
        Math.abs(ratio - 1) < 0.03 &&
        width < 3 / Math.sqrt(errors),
      `${name}, ${errors} errors: ${rate.toUpperCase()} ${short(link.truth[rate])} held for ${percent(covered)} of ${seeds} seeds, ±${percent(width)}, mean ${ratio.toFixed(3)} of the truth, ${frames} frames`,
    );
  }
}

/** Each of some links near BER 1e-6 and 1e-9. */
async function reportLinks(name, frameLength, links) {
  for (const { rx, ...fading } of links) {
    for (const ber of [1e-6, 1e-9]) {
      await reportCoverage(
        `Alamouti 2×${rx}, ${name(fading)}`,
        alamoutiAt(ber, rx, frameLength, fading),
      );
    }
  }
}

/** Both reach BER 1e-8. */
const RARE = { 1: alamouti(1, 39.4, 260), 2: alamouti(2, 20.8, 260) };

const checks = {
  async 'closed-form'() {
    for (const [rx, { options, truth }] of Object.entries(RARE)) {
      const point = await measure({ ...options, errors: 2000 });
      const z = (point.ber - truth.ber) / deviation(point, 'ber');
      verdict(
        Math.abs(z) < 4,
        `Alamouti 2×${rx}: BER ${short(point.ber)}, closed form ${short(truth.ber)}, z ${z.toFixed(2)}`,
      );
    }
  },

  async plain() {
    const options = { scheme: GST, snrDb: 25.5, errors: 1500 };
    const weighted = await measure(options);
    const plain = await measure({ ...options, importance: false, seed: 2 });
    const z =
      (weighted.fer - plain.fer) / Math.hypot(deviation(weighted, 'fer'), deviation(plain, 'fer'));
    verdict(
      Math.abs(z) < 4,
      `${GST} at 25.5 dB: FER ${short(weighted.fer)}, plain ${short(plain.fer)}, z ${z.toFixed(2)}`,
    );
  },

  async 'zero-forcing'() {
    for (const [rx, snrDb] of [
      [3, 30],
      [4, 20],
      [6, 15],
    ]) {
      await reportCoverage(`Zero forcing 2×${rx}`, zeroForcing(rx, snrDb), [50, 100]);
    }
  },

  /** A code without full rank. The truth is a run 50 times as long. */
  async rank() {
    const options = { scheme: 'multiplexing-2tx-4qam', frameLength: 20, snrDb: 45 };
    const { fer, ber } = await measure({ ...options, errors: 5000, seed: 0 });
    await reportCoverage('ML for spatial multiplexing', { options, truth: { fer, ber } });
  },

  rayleigh: () =>
    reportLinks(
      () => 'Rayleigh',
      20,
      [1, 2, 4, 8].map((rx) => ({ rx })),
    ),

  rician: () =>
    reportLinks(({ k }) => `K = ${k}`, 20, [
      { rx: 1, k: 3 },
      { rx: 2, k: 10 },
    ]),

  blocks: () =>
    reportLinks(({ blocks }) => `${blocks} blocks`, 24, [
      { rx: 1, blocks: 2 },
      { rx: 4, blocks: 4 },
    ]),

  'long-frames': () => reportLinks(() => '260 uses', 260, [{ rx: 1 }, { rx: 8 }]),

  /** Plain simulation needs (1.96 / width)² errors for the same width. Its cost is that of 50,000 frames, scaled. */
  async speed() {
    const options = { scheme: GST, snrDb: 33.8 };
    const plainRun = (maxFrames) => measure({ ...options, importance: false, maxFrames });
    await plainRun(5000);
    const [plain, plainSeconds] = await cpuSeconds(() => plainRun(50_000));
    const savings = [];
    for (let seed = 1; seed <= 5; seed++) {
      const [point, seconds] = await cpuSeconds(() => measure({ ...options, seed }));
      const width = (point.ferHigh - point.ferLow) / 2 / point.fer;
      const needed = ((1.96 / width) ** 2 / point.fer) * (plainSeconds / plain.frames);
      savings.push(Math.round(needed / seconds));
      console.log(
        `       seed ${seed}: FER ${short(point.fer)} ±${percent(width)} in ${seconds.toFixed(1)} s`,
      );
    }
    verdict(
      median(savings) >= 100,
      `${GST} at 33.8 dB: ${savings.join(', ')} times as fast as plain frames`,
    );
  },

  /** A trellis code has no closed form, so the truth is a run 50 times as long. Frames are short, for speed. */
  async trellis() {
    const options = { scheme: GST, snrDb: 30, frameLength: 12 };
    const { fer, ber } = await measure({ ...options, errors: 5000, seed: 0 });
    await reportCoverage(GST, { options, truth: { fer, ber } });
  },
};

if (isProgram(import.meta.url)) {
  const names = process.argv.slice(2);
  for (const name of names.length > 0 ? names : Object.keys(checks)) {
    if (!Object.hasOwn(checks, name)) throw new Error(`The checks are ${Object.keys(checks)}.`);
    await checks[name]();
  }
}
