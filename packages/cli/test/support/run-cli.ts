import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/index.js', import.meta.url));

export interface Outcome {
  /** Null when a signal ended the process. */
  status: number | null;
  stdout: string;
  stderr: string;
}

interface Options {
  cwd?: string;
  env?: Record<string, string>;
}

/** Starts the built CLI. A string of arguments is split at its spaces. */
export function startCli(
  args: string | string[],
  { cwd, env }: Options = {},
): { child: ChildProcess; outcome: Promise<Outcome> } {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const child = spawn(process.execPath, [CLI, ...words], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const text = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (text.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (text.stderr += chunk));
  const outcome = new Promise<Outcome>((resolve) =>
    child.on('close', (status) => resolve({ status, ...text })),
  );
  return { child, outcome };
}

/** Runs the built CLI to its end. */
export function runCli(args: string | string[], options?: Options): Promise<Outcome> {
  return startCli(args, options).outcome;
}

/** An empty folder that is removed when the calling test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
