import { cutFile } from './layout.js';
import type { FileIdentity, Packet } from './packet.js';

/** Bytes `first` to `last` of a file, both included, counted from 0. */
export interface ByteRange {
  readonly first: number;
  readonly last: number;
}

/** What came of decoding a file. */
export interface DecodeReport {
  /** True when every frame of the file arrived and passed its CRC. */
  readonly intact: boolean;
  /** The file's length; null when nothing that arrived states it. */
  readonly bytes: number | null;
  /** Frames in the file; null likewise. */
  readonly frames: number | null;
  /** Those of them that passed their CRC. */
  readonly goodFrames: number;
  /** Good frames that belong to another file than the first good frame. They are left out. */
  readonly foreignFrames: number;
  /** The bytes that no good frame carried. They are written as zeros. */
  readonly damaged: ByteRange[];
}

/** Keeps track of the frames of a file, which may come in any order and more than once. */
export class Assembly {
  private file?: FileIdentity;
  private foreignFrames = 0;
  /** Runs of frame numbers, as [first, last + 1]. A clean recording makes one. */
  private readonly runs: [number, number][] = [];

  /** `size` is the whole bytes in a payload. `expected` is the length to report if no frame comes. */
  constructor(
    private readonly size: number,
    private readonly expected?: number,
  ) {}

  /** Where in the file the packet's data belongs, or undefined if it is from another file. */
  place({ file, number }: Packet): number | undefined {
    this.file ??= file;
    if (file.length !== this.file.length || file.checksum !== this.file.checksum) {
      this.foreignFrames++;
      return undefined;
    }
    const run = this.runs.at(-1);
    if (run?.[1] === number) run[1]++;
    else this.runs.push([number, number + 1]);
    return number * cutFile(file.length, this.size).capacity;
  }

  report(): DecodeReport {
    const { foreignFrames } = this;
    const bytes = this.file?.length ?? this.expected;
    const damaged: ByteRange[] = [];
    if (bytes === undefined) {
      return { intact: false, bytes: null, frames: null, goodFrames: 0, foreignFrames, damaged };
    }
    const { capacity, frames } = cutFile(bytes, this.size);
    let goodFrames = frames;
    let next = 0;
    for (const [from, to] of [...this.runs.toSorted((a, b) => a[0] - b[0]), [frames, frames]]) {
      if (from > next) {
        goodFrames -= from - next;
        const last = Math.min(bytes, from * capacity) - 1;
        if (bytes > 0) damaged.push({ first: next * capacity, last });
      }
      next = Math.max(next, to);
    }
    return { intact: goodFrames === frames, bytes, frames, goodFrames, foreignFrames, damaged };
  }
}
