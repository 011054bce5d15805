import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** Names this process in its drafts and locks: its number, its machine and its start. */
export const thisWriter = (): string => `${process.pid}-${HOST}-${birthOf(process.pid)}`;

/** Whether a writer still runs. Of one on another machine, nothing is known. */
export function isRunning(writer: string): boolean | undefined {
  const [pid, host, birth] = writer.split('-');
  return host === HOST ? birthOf(Number(pid)) === birth : undefined;
}

/**
 * Undefined for a dead process. Linux also gives a start time, which tells a reused process number
 * from the original, and shows a killed process whose parent has not yet collected it.
 */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && '0';
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? '0' : undefined;
  }
}
