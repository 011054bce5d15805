// Sum-product on likelihood ratios P(0)/P(1), so that a round needs no logarithm and no power. At a
// check, a bit is its bias P(0) − P(1) and the chance that its likelier value is wrong. Biases
// multiply. Chances only ever add, so no digits are lost however reliable the bits are.
import { clip, LEAST_CHANCE, LEAST_RATIO, llrOf, MOST_POSTERIOR } from './arithmetic.js';
import { MOST_PRIOR, MOST_RATIO, ratioOf } from './arithmetic.js';
import type { Beliefs, Rule } from './contract.js';

const f = Math.fround;

export function sumProduct(beliefs: Beliefs, mostDegree: number): Rule {
  const { priors, posteriors, extrinsics, messages } = beliefs;
  const [incoming, biases, chances, earlierBiases, earlierChances] = [0, 1, 2, 3, 4].map(
    () => new Float32Array(mostDegree),
  );
  return {
    start() {
      for (let i = 0; i < priors.length; i++) {
        const posterior = clip(f(clip(priors[i], MOST_PRIOR) + extrinsics[i]), MOST_POSTERIOR);
        priors[i] = posterior - extrinsics[i];
        posteriors[i] = ratioOf(posterior);
      }
    },
    updateCheck(check, first) {
      for (let i = 0, bias = 1, chance = LEAST_CHANCE; i < check.length; i++) {
        incoming[i] = posteriors[check[i]] * messages[first + i];
        const ofOne = f(1 / f(1 + incoming[i]));
        const ofZero = f(incoming[i] * ofOne);
        biases[i] = ofZero - ofOne;
        chances[i] = Math.min(ofZero, ofOne);
        earlierBiases[i] = bias;
        earlierChances[i] = chance;
        chance = f(chance + f(Math.abs(bias) * chances[i]));
        bias = f(bias * biases[i]);
      }
      for (let i = check.length - 1, bias = 1, chance = 0; i >= 0; i--) {
        const othersBias = f(bias * earlierBiases[i]);
        const othersChance = f(chance + f(Math.abs(bias) * earlierChances[i]));
        chance = f(chance + f(Math.abs(bias) * chances[i]));
        bias = f(bias * biases[i]);
        const toZero = Math.max(0, othersBias);
        const outgoing = f(f(othersChance + toZero) / f(othersChance + (toZero - othersBias)));
        const posterior = Math.min(MOST_RATIO, Math.max(LEAST_RATIO, f(incoming[i] * outgoing)));
        // Where the posterior is clipped, only the part of the message that went into it is kept.
        messages[first + i] = incoming[i] / posterior;
        posteriors[check[i]] = posterior;
      }
    },
    finish() {
      for (let i = 0; i < priors.length; i++) extrinsics[i] = llrOf(posteriors[i]) - priors[i];
    },
  };
}
