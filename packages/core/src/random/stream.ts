import type { FrameRandom, Purpose, RandomStream } from '../contracts/random.js';
import { InputError, requireInteger } from '../errors.js';
import { bulk, CHUNK } from './bulk.js';
import { keySchedule, threefry } from './threefry.js';
import { toNormal, toUniform } from './ziggurat.js';

/** Names the numbers that a seed gives. Results record it, so a new generator needs a new version. */
export const STREAM_VERSION = 1;

const PURPOSES: readonly Purpose[] = ['bits', 'fading', 'noise', 'pilots', 'proposal', 'search'];

/** The counter's last word counts each 2³² words of a stream as one lap. */
const LAP = 2 ** 32;

const block = new Int32Array(4);

/**
 * Word n of a stream is a function of (seed, frame, purpose, n). Words come in groups of 16 from
 * four counters, interleaved as SIMD lanes make them. Every value takes one word: the few normal
 * values that need more take them from counters of their own.
 */
class CounterStream implements RandomStream {
  private position = 0;
  private current = 0;

  constructor(
    private readonly key: readonly number[],
    private readonly purpose: number,
  ) {}

  uniform(): number {
    return toUniform(this.word());
  }

  normal(): number {
    this.current = this.position;
    return toNormal(this.word(), this.spare);
  }

  fillNormal(target: Float64Array, deviation = 1): void {
    const { calls, arrays } = bulk();
    const { words, normals, misses } = arrays;
    for (let done = 0; done < target.length;) {
      const from = this.position % 16;
      const origin = this.position - from;
      const to = from + this.drawWords(target.length - done);
      for (let miss = calls.drawNormals(from, to, deviation) - 1; miss >= 0; miss--) {
        const at = misses[miss];
        this.current = origin + at;
        normals[at] = toNormal(words[at], this.spare) * deviation;
      }
      target.set(normals.subarray(from, to), done);
      done += to - from;
    }
  }

  fillBytes(target: Uint8Array): void {
    const { words } = bulk().arrays;
    for (let done = 0; done < target.length;) {
      const start = words.byteOffset + 4 * (this.position % 16);
      const left = target.length - done;
      const length = Math.min(left, 4 * this.drawWords(Math.ceil(left / 4)));
      target.set(new Uint8Array(words.buffer, start, length), done);
      done += length;
    }
  }

  /** Has the kernel make up to `wanted` words, and moves past them. Returns how many it made. */
  private drawWords(wanted: number): number {
    const { calls, arrays } = bulk();
    const from = this.position % 16;
    const inLap = this.position % LAP;
    const count = Math.min(wanted, CHUNK - from, LAP - inLap);
    for (let i = 0; i < 5; i++) arrays.key[i] = this.key[i];
    calls.drawWords(this.purpose, this.position / LAP, inLap >>> 4, (from + count + 15) >> 4);
    this.position += count;
    return count;
  }

  private word(): number {
    const n = this.position++;
    return this.encrypt(((n >>> 4) << 2) | (n & 3), 0, n / LAP)[(n >> 2) & 3];
  }

  private readonly spare = (attempt: number): Int32Array =>
    this.encrypt(this.current, attempt, this.current / LAP);

  private encrypt(index: number, attempt: number, lap: number): Int32Array {
    block[0] = index;
    block[1] = this.purpose;
    block[2] = attempt;
    block[3] = lap;
    threefry(this.key, block);
    return block;
  }
}

/** The streams of one frame. They depend on the seed, the frame and the purpose, and nothing else. */
export function frameRandom(seed: number, frame: number): FrameRandom {
  requireInteger('The seed', seed, 0);
  requireInteger('The frame number', frame, 0);
  const key = keySchedule(seed, seed / LAP, frame, frame / LAP);
  return {
    frame,
    stream(purpose) {
      const index = PURPOSES.indexOf(purpose);
      if (index >= 0) return new CounterStream(key, index);
      throw new InputError(`A stream's purpose is one of ${PURPOSES.join(', ')}, not ${purpose}.`);
    },
  };
}

/** One stream, for programs that need no frames. */
export function randomStream(seed: number): RandomStream {
  return frameRandom(seed, 0).stream('search');
}
