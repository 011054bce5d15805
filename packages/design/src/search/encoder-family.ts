/** For each input and delay, the label that a 1 there adds to the output. */
export type Taps = Int32Array;

/** 2³¹ − 1. Its residues times 21-bit factors stay exact in a double. */
const PRIME = 0x7fffffff;

function scramble(value: number): number {
  const mixed = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 11;
}

/**
 * The feedforward convolutional encoders over Z2 or Z4 of one size. They share their `next` table,
 * and differ in their taps. Tap j belongs to digit j of the branch number `state * inputs + input`:
 * the inputs come first, then each input's register, oldest digit lowest.
 */
export class EncoderFamily {
  /** Length of each input's register. They differ by one at most, which gives the shortest tail. */
  readonly memories: readonly number[];
  readonly tapCount: number;
  readonly next: Int32Array;
  /** `tapAt[input][delay]` is a place in `Taps`. */
  readonly tapAt: readonly (readonly number[])[];
  private readonly digitBits: number;
  private readonly carries: number;

  constructor(
    readonly ring: 2 | 4,
    readonly states: number,
    readonly inputs: number,
    readonly labels: number,
  ) {
    this.digitBits = ring / 2;
    this.carries = ring === 4 ? 0x5555 : 0;
    const [width, memory] = [this.digits(inputs), this.digits(states)];
    this.memories = Array.from({ length: width }, (_, i) => Math.ceil((memory - i) / width) + 0);
    this.tapCount = width + memory;
    let end = width;
    this.tapAt = this.memories.map((length, input) => {
      end += length;
      return [input, ...Array.from({ length }, (_, age) => end - 1 - age)];
    });
    // The next state is linear too: each digit moves to the place of the next delay.
    const moves = new Int32Array(this.tapCount);
    for (const places of this.tapAt) {
      places.slice(1).forEach((to, delay) => (moves[places[delay]] = ring ** (to - width)));
    }
    this.next = this.tabulate(moves, new Int32Array(states * inputs));
  }

  /** How many encoders there are, catastrophic ones included. */
  get size(): number {
    return this.labels ** this.tapCount;
  }

  /** Adds two labels digit by digit: over Z4 each low bit carries into its own high bit only. */
  add(a: number, b: number): number {
    return a ^ b ^ ((a & b & this.carries) << 1);
  }

  /** Fills `label` with the output of each branch. */
  tabulate(taps: Taps, label: Int32Array): Int32Array {
    label[0] = 0;
    for (let j = 0, stride = 1; j < taps.length; j++, stride *= this.ring) {
      const tap = taps[j];
      for (let branch = stride; branch < stride * this.ring; branch++) {
        label[branch] = this.add(label[branch - stride], tap);
      }
    }
    return label;
  }

  /** Whether the encoder needs all its states' delays, and is neither catastrophic nor ambiguous. */
  isSound(taps: Taps, label: Int32Array): boolean {
    if (this.tapAt.some((places) => taps[places[places.length - 1]] === 0)) return false;
    // By linearity, two inputs give one output for ever just if branches labelled 0 form a cycle.
    const { inputs, next } = this;
    const [open, done] = [1, 2];
    const marks = new Uint8Array(this.states);
    const reachesCycle = (state: number): boolean => {
      if (marks[state]) return marks[state] === open;
      marks[state] = open;
      for (let branch = state * inputs || 1; branch < (state + 1) * inputs; branch++) {
        if (label[branch] === 0 && reachesCycle(next[branch])) return true;
      }
      marks[state] = done;
      return false;
    };
    return !marks.some((_, state) => reachesCycle(state));
  }

  /** Whether a binary encoder's code has a smaller trellis, because its oldest taps are dependent. */
  isReducible(taps: Taps): boolean {
    if (this.ring !== 2) return false;
    let span = [0];
    for (const places of this.tapAt) {
      const oldest = taps[places[places.length - 1]];
      if (span.includes(oldest)) return true;
      span = span.flatMap((sum) => [sum, sum ^ oldest]);
    }
    return false;
  }

  /**
   * A hash of the label sequences that the encoder can send, whichever inputs send them: the sum,
   * over short closed paths, of a product of scrambled labels.
   */
  fingerprint(taps: Taps): number {
    const { states, inputs, labels, next } = this;
    const label = this.tabulate(taps, new Int32Array(next.length));
    let sums = new Int32Array(states).fill(1, 0, 1);
    for (let step = 0; step < 2 * this.memories[0] + 2; step++) {
      const after = new Int32Array(states);
      next.forEach((to, branch) => {
        const factor = scramble(step * labels + label[branch]);
        after[to] = (after[to] + sums[Math.floor(branch / inputs)] * factor) % PRIME;
      });
      sums = after;
    }
    return sums[0];
  }

  /** `[input][output]`, each the coefficients of D⁰, D¹, …, as `ringConvolutional` takes them. */
  polynomials(taps: Taps): string[][] {
    const outputs = this.digits(this.labels);
    return this.tapAt.map((places) =>
      Array.from({ length: outputs }, (_, output) => {
        const shift = (outputs - 1 - output) * this.digitBits;
        return places.map((place) => (taps[place] >> shift) % this.ring).join('');
      }),
    );
  }

  private digits(count: number): number {
    return Math.log2(count) / this.digitBits;
  }
}
