// Checks that each printed 4-D code has rank 1, on parallel branches and over two steps, by the
// 2×2 minors of the witnesses that the analysis gives: `node validation/4d-rank.mjs`.
import { analyze } from '@stc/design';

function hasRankOne(witness) {
  const [top, bottom] = [0, 1].map((row) => witness.flatMap((step) => step.difference[row]));
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const isSingular = (i, j) =>
    times(top[i], bottom[j]).every((part, k) => part === times(top[j], bottom[i])[k]);
  const isZero = [...top, ...bottom].flat().every((part) => part === 0);
  return !isZero && top.every((_, i) => top.every((_, j) => isSingular(i, j)));
}

for (const name of ['4d-linear-32', '4d-nonlinear-32', '4d-nonlinear-64']) {
  const { parallel, worstEvent } = analyze(name, { terms: 1, eventLength: 1 });
  const isMet =
    hasRankOne(parallel.witness) &&
    hasRankOne(worstEvent.witness) &&
    worstEvent.witness.length === 2;
  console.log(
    `${name}: rank ${parallel.rank} in 1 step, rank ${worstEvent.rank} in ${worstEvent.witness.length}: ${isMet ? 'met' : 'NOT MET'}`,
  );
  if (!isMet) process.exitCode = 1;
}
