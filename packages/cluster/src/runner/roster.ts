import type { Answer } from '../protocol.js';

/** A worker that misses this many calls is taken for dead. */
const MOST_SILENT_BEATS = 5;

interface Member {
  readonly name: string;
  readonly threads: number;
  /** By run: why the worker cannot do it, or undefined if it can. */
  readonly verdicts: Map<string, string | undefined>;
  /** The last thing said of it, which is not said again. */
  news?: string;
  silentBeats: number;
}

/** The workers that answer a runner's calls. */
export class Roster {
  private readonly members = new Map<string, Member>();

  constructor(private readonly notice: (text: string) => void) {}

  hear({ worker, name, threads, run, refusal }: Answer): void {
    const member: Member = this.members.get(worker) ?? {
      name,
      threads,
      verdicts: new Map(),
      silentBeats: 0,
    };
    this.members.set(worker, member);
    member.silentBeats = 0;
    if (member.verdicts.has(run) && member.verdicts.get(run) === refusal) return;
    member.verdicts.set(run, refusal);
    const news =
      refusal === undefined
        ? `Worker ${name} joined with ${threads} thread${threads === 1 ? '' : 's'}.`
        : refused(name, refusal);
    if (news !== member.news) this.notice(news);
    member.news = news;
  }

  beat(): void {
    for (const [worker, member] of this.members) {
      if (++member.silentBeats <= MOST_SILENT_BEATS) continue;
      this.members.delete(worker);
      if (member.verdicts.size > 0) this.notice(`Worker ${member.name} is gone.`);
    }
  }

  forget(run: string): void {
    for (const { verdicts } of this.members.values()) verdicts.delete(run);
  }

  /** The threads of the workers that can do a run. */
  threads(run: string): number {
    let sum = 0;
    for (const { verdicts, threads } of this.members.values()) {
      if (verdicts.has(run) && verdicts.get(run) === undefined) sum += threads;
    }
    return sum;
  }

  /** Why one of the workers cannot do a run. */
  refusal(run: string): string | undefined {
    for (const { name, verdicts } of this.members.values()) {
      const reason = verdicts.get(run);
      if (reason !== undefined) return refused(name, reason);
    }
    return undefined;
  }
}

function refused(name: string, reason: string): string {
  return `Worker ${name} is refused. ${reason}`;
}
