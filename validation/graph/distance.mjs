// A code's distance from outage in slow Rayleigh fading, from few frames.
//
// A channel is a direction times a length. The squared length has a gamma distribution, and only moves
// the SNR. So directions are drawn by their share in the outage, each is tried at some margin above its
// own outage SNR, and the lengths are integrated out. The margins fill a range evenly. Frames are taken
// to fail below that range and to pass above it, so this cannot see a floor beyond it.
import { randomStream } from '@stc/core';
import { gram } from '@stc/core/internal';
import { sender } from './frames.mjs';

const DIRECTIONS = 20_000;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The least x in the range at which a rising test holds. */
function bisect(holds, low, high) {
  while (high - low > 1e-3)
    [low, high] = holds((low + high) / 2) ? [low, (low + high) / 2] : [(low + high) / 2, high];
  return high;
}

/** The density in dB of a gamma variable of shape n at x dB, and its chance of being lower. */
function gamma(n, db) {
  const x = 10 ** (db / 10);
  let term = Math.exp(-x);
  for (let k = 1; k <= n; k++) term *= x / k;
  const density = (n * term * Math.LN10) / 10;
  if (x > n + 10 * Math.sqrt(n) + 20) return { density, below: 1 };
  let below = 0;
  for (let k = n + 1; term > 1e-9 * below; term *= x / k++) below += term;
  return { density, below };
}

/** The coefficients of det(I + s H†H), from the traces of its powers, by Newton's identities. */
function determinantTerms(h, tx, rx) {
  const a = gram(h, tx, new Float64Array(2 * tx * tx));
  const [terms, traces] = [[1], []];
  for (let k = 1, power = a; k <= Math.min(tx, rx); k++) {
    traces.push(power.reduce((sum, x, at) => (at % (2 * tx + 2) === 0 ? sum + x : sum), 0));
    terms.push(
      traces.reduce((sum, trace, i) => sum + (i % 2 ? -1 : 1) * terms[k - 1 - i] * trace, 0) / k,
    );
    const next = new Float64Array(a.length);
    for (let i = 0; i < a.length; i += 2 * tx) {
      for (let j = 0; j < 2 * tx; j += 2) {
        for (let p = i, q = j; q < a.length; p += 2, q += 2 * tx) {
          next[i + j] += power[p] * a[q] - power[p + 1] * a[q + 1];
          next[i + j + 1] += power[p] * a[q + 1] + power[p + 1] * a[q];
        }
      }
    }
    power = next;
  }
  return terms;
}

/** Matrices of length 1, each with the SNR at which its capacity is `bpcu`. */
function drawDirections({ tx, rx }, bpcu, seed) {
  const random = randomStream(seed);
  return Array.from({ length: DIRECTIONS / Math.ceil((tx * rx) / 8) }, () => {
    const normal = new Float64Array(2 * tx * rx);
    random.fillNormal(normal);
    const length = Math.hypot(...normal);
    const white = normal.map((x) => x / length);
    const terms = determinantTerms(white, tx, rx);
    const carries = (db) =>
      terms.reduceRight((sum, term) => (sum * 10 ** (db / 10)) / tx + term) >= 2 ** bpcu;
    return { white, needs: bisect(carries, -30, 90) };
  });
}

/** The SNR of outage at the error rate `fer`, the code's distance from it, and that one's standard error. */
export function distanceOf(system, { fer, frames, seed }) {
  const { tx, rx, frameLength } = system;
  const bits = system.open({ frameLength, rx }).payloadBits;
  const directions = drawDirections(system, bits / frameLength, seed);
  const sharesAt = (snrDb) => directions.map(({ needs }) => gamma(tx * rx, needs - snrDb).below);
  const outageDb = bisect((snrDb) => mean(sharesAt(snrDb)) < fer, -30, 90);
  const shares = sharesAt(outageDb);

  // Short payloads spread their thresholds wider, and lower error rates feel a longer tail.
  const spread = 0.8 + 14 / Math.sqrt(bits);
  const [lowest, width] = [0.9 - spread, 2.3 * spread + Math.log10(0.01 / fer)];
  const send = sender(system, 'slow', seed);
  const picks = [];
  for (let k = 0, sum = 0, total = mean(shares) * shares.length; k < shares.length; k++) {
    for (sum += shares[k]; picks.length < frames && (picks.length + 0.5) / frames < sum / total;)
      picks.push(k);
  }
  const trials = picks.map((_, frame) => {
    const k = picks[(frame * 7919) % picks.length];
    const { white, needs } = directions[k];
    const margin = lowest + (width * (frame + 0.5)) / picks.length;
    return { needs, margin, share: shares[k], ...send(frame, needs + margin, white) };
  });

  /** Each trial's estimate of the error rate at this distance, as a share of `fer`. */
  const estimates = (distance) =>
    trials.map(({ needs, margin, share, isWrong }) => {
      const at = (offset) => gamma(tx * rx, needs + offset - outageDb - distance);
      return (at(lowest).below + (isWrong ? width * at(margin).density : 0)) / share;
    });
  const distance = bisect((db) => mean(estimates(db)) < 1, -3, 10);
  // Neighbours have nearly the same margin, so their differences show the variance.
  const own = estimates(distance);
  const variance = mean(own.slice(1).map((x, k) => (x - own[k]) ** 2)) / 2 / own.length;
  const slope = -Math.log(mean(estimates(distance + 0.1))) / 0.1;
  const near = trials.filter(({ margin }) => Math.abs(margin - distance) < 0.5);
  const milliseconds = mean(near.map((trial) => trial.milliseconds));
  return { outageDb, distance, error: Math.sqrt(variance) / slope, milliseconds };
}
