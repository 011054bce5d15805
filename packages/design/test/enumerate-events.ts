// Error events by brute force: every pair of branches, and every pair of their codewords.
// It knows two transmit antennas at most, and shares no code with the package.

/** D Dᴴ as [a, d, Re b, Im b]. */
export function gramOf(difference: number[][][]) {
  const [top, bottom = top.map(() => [0, 0])] = difference;
  const gram = [0, 0, 0, 0];
  top.forEach(([p, q], use) => {
    const [r, s] = bottom[use];
    [p * p + q * q, r * r + s * s, p * r + q * s, q * r - p * s].forEach((v, k) => (gram[k] += v));
  });
  return gram;
}

export const add = (a, b) => a.map((value, k) => value + b[k]);

/** The rank, and the product of the nonzero eigenvalues. */
export function rate([a, d, re, im]: number[]) {
  const determinant = a * d - re * re - im * im;
  if (a + d < 1e-9) return { rank: 0, product: 0 };
  return determinant < 1e-7 ? { rank: 1, product: a + d } : { rank: 2, product: determinant };
}

export const worseFirst = (a, b) => a.rank - b.rank || a.product - b.product;

export function codewords(signals, label: number): number[][][][] {
  const { tx, uses, memberFields } = signals;
  const samples = new Float64Array(2 * tx * uses);
  return Array.from({ length: 2 ** (memberFields[0] ?? 0) }, (_, member) => {
    signals.modulate(Int32Array.of(label), Int32Array.of(member), samples);
    return Array.from({ length: tx }, (_, antenna) =>
      Array.from({ length: uses }, (_, use) => {
        const at = 2 * (use * tx + antenna);
        return [samples[at], samples[at + 1]];
      }),
    );
  });
}

export const minus = (x, y) =>
  x.map((row, r) => row.map((z, c) => z.map((v, k) => v - y[r][c][k])));

function tally(map, prefix, entry) {
  const key = `${prefix} ${entry.gram.map((value) => Math.round(value * 1e6))}`;
  if (map.has(key)) map.get(key).weight += entry.weight;
  else map.set(key, entry);
}

/** The share of time in each state, as the mean over a long walk from state 0. */
function shares({ states, inputs, next }) {
  let now = Array.from({ length: states }, (_, state) => Number(state === 0));
  for (let step = 0; step < 500; step++) {
    const after = now.map(() => 0);
    next.forEach((to, branch) => (after[to] += now[Math.floor(branch / inputs)] / inputs));
    now = after;
  }
  return now;
}

/** Every event of up to `longest` steps, as { length, gram, weight }. Weights are per step. */
export function enumerateEvents({ trellis, signals }, longest: number) {
  const { inputs, next, label } = trellis;
  const subsets = Array.from({ length: signals.labels }, (_, l) => codewords(signals, l));
  const known = new Map();
  function steps(sent, other) {
    const key = `${label[sent]} ${label[other]} ${sent === other}`;
    if (known.has(key)) return known.get(key);
    const [from, to, found] = [subsets[label[sent]], subsets[label[other]], new Map()];
    from.forEach((x, i) =>
      to.forEach((y, j) => {
        if (sent === other && i === j) return;
        tally(found, '', { gram: gramOf(minus(y, x)), weight: 1 / (from.length * inputs) });
      }),
    );
    return known.set(key, [...found.values()]).get(key);
  }
  const events = [];
  let open = shares(trellis)
    .map((weight, state) => ({ sent: state, other: state, gram: [0, 0, 0, 0], weight }))
    .filter(({ weight }) => weight > 0);
  for (let length = 1; length <= longest; length++) {
    const [apart, merged] = [new Map(), new Map()];
    for (const path of open) {
      for (let pair = 0; pair < inputs * inputs; pair++) {
        const a = path.sent * inputs + Math.floor(pair / inputs);
        const b = path.other * inputs + (pair % inputs);
        const [sent, other] = [next[a], next[b]];
        if (sent !== other && length === longest) continue;
        for (const step of steps(a, b)) {
          const [gram, weight] = [add(path.gram, step.gram), path.weight * step.weight];
          if (sent === other) tally(merged, '', { length, gram, weight });
          else tally(apart, `${sent} ${other}`, { sent, other, gram, weight });
        }
      }
    }
    events.push(...merged.values());
    open = [...apart.values()];
  }
  return events;
}

export function spectrumOf(events) {
  const lines = [];
  const rated = events.map(({ gram, weight }) => ({ ...rate(gram), multiplicity: weight }));
  for (const event of rated.sort(worseFirst)) {
    const last = lines.at(-1);
    const isSame = last?.rank === event.rank && event.product - last.product < 1e-7;
    if (isSame) last.multiplicity += event.multiplicity;
    else lines.push(event);
  }
  return lines;
}
