import { countFrames, type FileIdentity, type Packet } from './packet.js';

/** Bytes `first` to `last` of a file, both included, counted from 0. */
export interface ByteRange {
  readonly first: number;
  readonly last: number;
}

/** How much of a file has arrived. */
export interface FileReport {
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

  /** False if the packet is from another file. */
  add({ file, number }: Packet): boolean {
    const { length, checksum, capacity } = (this.file ??= file);
    if (file.length !== length || file.checksum !== checksum || file.capacity !== capacity) {
      this.foreignFrames++;
      return false;
    }
    const run = this.runs.at(-1);
    if (run?.[1] === number) run[1]++;
    else this.runs.push([number, number + 1]);
    return true;
  }

  report(): FileReport {
    const { file, foreignFrames } = this;
    const damaged: ByteRange[] = [];
    if (!file) {
      return { intact: false, bytes: null, frames: null, goodFrames: 0, foreignFrames, damaged };
    }
    const { length: bytes, capacity } = file;
    const frames = countFrames(file);
    let goodFrames = frames;
    let next = 0;
    for (const [from, to] of [...this.runs.toSorted((a, b) => a[0] - b[0]), [frames, frames]]) {
      if (from > next) {
        goodFrames -= from - next;
        damaged.push({ first: next * capacity, last: Math.min(bytes, from * capacity) - 1 });
      }
      next = Math.max(next, to);
    }
    return { intact: goodFrames === frames, bytes, frames, goodFrames, foreignFrames, damaged };
  }
}
