// The twin of src/decoder/sum-product.ts. Each step runs over a whole layer before the next begins:
// such short loops keep the processor busy, where the long chain of one check would make it wait.
import { clip, constant, LEAST_CHANCE, LEAST_RATIO, llrOf, MOST_POSTERIOR } from './arithmetic';
import { MOST_PRIOR, MOST_RATIO, multiplyAdd, ONE, ratioOf, SIGN } from './arithmetic';
import { columns, degrees, extrinsics, gather, layerQuads, layers, messages } from './memory';
import { posteriors, priors, scatter, scratch, taps } from './memory';

const INCOMING = 0;
const BIAS = 16;
const CHANCE = 32;
const EARLIER_BIAS = 48;
const EARLIER_CHANCE = 64;
const OUTGOING = BIAS;
const SLOT = 80;

export function sumProductStart(): void {
  for (let at: usize = 0, end = <usize>(columns << 2); at < end; at += 16) {
    const extrinsic = v128.load(extrinsics + at);
    const prior = clip(v128.load(priors + at), constant(MOST_PRIOR));
    const posterior = clip(f32x4.add(prior, extrinsic), constant(MOST_POSTERIOR));
    v128.store(priors + at, f32x4.sub(posterior, extrinsic));
    v128.store(posteriors + at, ratioOf(posterior));
  }
}

export function sumProductFinish(): void {
  for (let at: usize = 0, end = <usize>(columns << 2); at < end; at += 16) {
    const posterior = llrOf(v128.load(posteriors + at));
    v128.store(extrinsics + at, f32x4.sub(posterior, v128.load(priors + at)));
  }
}

// Positive numbers compare as their bits do, and whole numbers compare faster.
export function sumProductRound(): void {
  const values = posteriors;
  const slots = scratch;
  const toMessage = messages - taps;
  const zero = f32x4.splat(0);
  const one = constant(ONE);
  const magnitude = v128.not(constant(SIGN));
  const leastChance = constant(LEAST_CHANCE);
  const leastRatio = constant(LEAST_RATIO);
  const mostRatio = constant(MOST_RATIO);
  for (let layer = 0, first = taps, firstDegree = degrees; layer < layers; layer++) {
    const endDegree = firstDegree + (load<i32>(layerQuads + (layer << 2)) << 2);
    let tap = first;
    let slot = slots;
    for (let degree = firstDegree; degree < endDegree; degree += 4) {
      const end = tap + (load<i32>(degree) << 4);
      let bias = one;
      let chance = leastChance;
      do {
        const incoming = f32x4.mul(gather(values, tap), v128.load(tap + toMessage));
        const ofOne = f32x4.div(one, f32x4.add(one, incoming));
        const ofZero = f32x4.mul(incoming, ofOne);
        const ownBias = f32x4.sub(ofZero, ofOne);
        const ownChance = i32x4.min_s(ofZero, ofOne);
        v128.store(slot, incoming, INCOMING);
        v128.store(slot, ownBias, BIAS);
        v128.store(slot, ownChance, CHANCE);
        v128.store(slot, bias, EARLIER_BIAS);
        v128.store(slot, chance, EARLIER_CHANCE);
        chance = multiplyAdd(v128.and(bias, magnitude), ownChance, chance);
        bias = f32x4.mul(bias, ownBias);
        tap += 16;
        slot += SLOT;
      } while (tap < end);
    }

    for (let degree = firstDegree, from = slots; degree < endDegree; degree += 4) {
      const to = from + SLOT * load<i32>(degree);
      let bias = one;
      let chance = zero;
      slot = to;
      do {
        slot -= SLOT;
        const size = v128.and(bias, magnitude);
        const othersBias = f32x4.mul(bias, v128.load(slot, EARLIER_BIAS));
        const othersChance = multiplyAdd(size, v128.load(slot, EARLIER_CHANCE), chance);
        chance = multiplyAdd(size, v128.load(slot, CHANCE), chance);
        bias = f32x4.mul(bias, v128.load(slot, BIAS));
        const toZero = i32x4.max_s(zero, othersBias);
        const ofOne = f32x4.add(othersChance, f32x4.sub(toZero, othersBias));
        v128.store(slot, f32x4.div(f32x4.add(othersChance, toZero), ofOne), OUTGOING);
      } while (slot > from);
      from = to;
    }

    slot = slots;
    do {
      const incoming = v128.load(slot, INCOMING);
      const product = f32x4.mul(incoming, v128.load(slot, OUTGOING));
      const posterior = i32x4.min_s(mostRatio, i32x4.max_s(leastRatio, product));
      v128.store(first + toMessage, f32x4.div(incoming, posterior));
      scatter(values, first, posterior);
      first += 16;
      slot += SLOT;
    } while (first < tap);
    firstDegree = endDegree;
  }
}
