import type { Batch } from './runner.js';

/** The share of the past that each new batch leaves in the estimate of speed. */
const MEMORY = 0.7;
const GROWTH = 4;
/** These bound the size of a batch's record, which lists every failed frame. */
const MOST_FRAMES = 100_000;
const USUAL_FAILURES = 4000;

/**
 * Sizes batches by time. A frame may take a microsecond or a minute, and a rare bad channel costs
 * far more than the rest, so sizes start at one frame and grow only as fast as the evidence.
 */
export class BatchSizer {
  private frames = 0;
  private seconds = 0;
  private failures = 0;
  private largest = 0;

  constructor(private readonly targetSeconds: number) {}

  record({ range: [from, to], seconds, failures }: Batch): void {
    this.failures = MEMORY * this.failures + failures.length;
    this.frames = MEMORY * this.frames + to - from;
    this.seconds = MEMORY * this.seconds + seconds;
    this.largest = Math.max(this.largest, to - from);
  }

  /** `fairShare` is one worker's part of the work left. Near the end, it keeps batches short. */
  next(fairShare: number): number {
    if (this.largest === 0) return 1;
    const byTime = (this.targetSeconds * this.frames) / Math.max(this.seconds, 1e-6);
    const size = Math.min(byTime, Math.max(fairShare, byTime / 10), GROWTH * this.largest);
    return Math.ceil(Math.min(size, MOST_FRAMES, (USUAL_FAILURES * this.frames) / this.failures));
  }
}
