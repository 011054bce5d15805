import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Runs a program and gives its standard output. A failure throws with all that it printed. */
export function run(
  [program, ...args]: string[],
  cwd: string,
  env: Record<string, string> = {},
): Promise<string> {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 600_000,
  });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      if (status === 0) return resolve(stdout);
      const command = [program, ...args].join(' ');
      reject(new Error(`${command}\nended with ${status ?? signal}:\n${stdout}${stderr}`));
    });
  });
}

/** An empty folder that is removed after the last test of the calling file. */
export function folderForFile(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stc-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
