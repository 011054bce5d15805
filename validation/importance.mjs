// Holds importance sampling to closed forms and to plain simulation, and measures what it saves.
// Usage: node validation/importance.mjs [closed-form] [plain] [coverage] [speed] [coverage-gst]
// Without a name it runs the first four, in about five minutes on one core.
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

/** The FER of the same link: the mean of 1 − (1 − Q(√(2γ)))^bits over the gamma density of γ. */
export function combiningFer(branches, snr, bits) {
  const STEP = 0.02;
  // Craig's form of Q(√(2γ)), by the midpoint rule.
  const sines = Array.from({ length: 400 }, (_, i) => Math.sin(((i + 0.5) * Math.PI) / 800) ** 2);
  const q = (gamma) => sines.reduce((sum, sine) => sum + Math.exp(-gamma / sine), 0) / 800;
  let sum = 0;
  for (let log = -14; log < 5; log += STEP) {
    const x = Math.exp(log) / snr;
    const failure = -Math.expm1(bits * Math.log1p(-q(Math.exp(log))));
    sum += failure * x ** branches * Math.exp(-x) * STEP;
  }
  for (let k = 2; k < branches; k++) sum /= k;
  return sum;
}

/** Alamouti's code with BPSK, where each of 2 rx branches gets half the energy. */
export function alamouti(rx, snrDb, frameLength) {
  const snr = 10 ** (snrDb / 10) / 2;
  return {
    options: { scheme: 'alamouti-bpsk', channel: { model: 'slow', rx }, snrDb, frameLength },
    truth: { ber: combiningBer(2 * rx, snr), fer: combiningFer(2 * rx, snr, frameLength) },
  };
}

const measure = async (options) => (await simulate({ importance: true, ...options })).points[0];

/** The standard deviation that a point's 95% interval implies. */
const deviation = (point, rate) => (point[`${rate}High`] - point[`${rate}Low`]) / 3.92;

/** For each rate of `truth`: the share of seeds whose interval holds it, and the mean estimate over it. */
export async function coverage({ options, truth }, seeds) {
  const points = [];
  for (let seed = 1; seed <= seeds; seed++) points.push(await measure({ ...options, seed }));
  const mean = (read) => points.reduce((sum, point) => sum + read(point), 0) / seeds;
  return Object.entries(truth).map(([rate, value]) => ({
    rate,
    covered: mean((point) => point[`${rate}Low`] <= value && value <= point[`${rate}High`]),
    ratio: mean((point) => point[rate] / value),
  }));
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

async function reportCoverage(name, link, seeds) {
  for (const { rate, covered, ratio } of await coverage(link, seeds)) {
    verdict(
      covered >= 0.9,
      `${name}: the ${rate.toUpperCase()} interval holds ${short(link.truth[rate])} for ${(100 * covered).toFixed(1)}% of ${seeds} seeds; the mean estimate is ${ratio.toFixed(3)} times that`,
    );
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

  async coverage() {
    for (const [rx, link] of Object.entries(RARE))
      await reportCoverage(`Alamouti 2×${rx}`, link, 200);
  },

  /** Plain simulation needs 1.96² / 0.2² errors for ±20%. Its cost is that of 50,000 frames, scaled. */
  async speed() {
    const options = { scheme: GST, snrDb: 33.8 };
    const plainRun = (maxFrames) => measure({ ...options, importance: false, maxFrames });
    await plainRun(5000);
    const [plain, plainSeconds] = await cpuSeconds(() => plainRun(50_000));
    for (let seed = 1; seed <= 5; seed++) {
      const [point, seconds] = await cpuSeconds(() => measure({ ...options, errors: 110, seed }));
      const needed = (96 / point.fer) * (plainSeconds / plain.frames);
      const width = (point.ferHigh - point.ferLow) / 2 / point.fer;
      verdict(
        width <= 0.2 && needed / seconds >= 300,
        `${GST} at 33.8 dB, seed ${seed}: FER ${short(point.fer)} ±${(100 * width).toFixed(0)}% in ${seconds.toFixed(1)} s, 1/${Math.round(needed / seconds)} of the ${Math.round(needed)} s of plain simulation`,
      );
    }
  },

  /** A trellis code has no closed form, so the truth is a run 50 times as long. Frames are short, for speed. */
  async 'coverage-gst'() {
    const options = { scheme: GST, snrDb: 30, frameLength: 12 };
    const { fer, ber } = await measure({ ...options, errors: 5000, seed: 0 });
    await reportCoverage(GST, { options, truth: { fer, ber } }, 200);
  },
};

if (isProgram(import.meta.url)) {
  const names = process.argv.slice(2);
  for (const name of names.length > 0 ? names : ['closed-form', 'plain', 'coverage', 'speed']) {
    if (!Object.hasOwn(checks, name)) throw new Error(`The checks are ${Object.keys(checks)}.`);
    await checks[name]();
  }
}
