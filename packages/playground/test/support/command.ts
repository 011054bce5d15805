import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CLI, scratchFolder } from '../../../cli/test/support/run-cli.js';

/** Pastes the page's command into a shell, and gives the curves and the figure that it wrote. */
export async function runCommand(command: string) {
  const stc = `stc() { [ "$1" = simulate ] && set -- "$@" --threads 1; "$NODE" "$CLI" "$@" || exit; }`;
  const [cwd, env] = [scratchFolder(), { ...process.env, NODE: process.execPath, CLI }];
  await promisify(execFile)('sh', ['-c', `${stc}\n${command}`], { cwd, env });
  const written = (pattern) =>
    [...new Set(command.match(pattern))].map((file) => readFileSync(join(cwd, file), 'utf8'));
  return {
    curves: written(/run-\w+\.json/g).flatMap((text) => JSON.parse(text).curves),
    svg: written(/figure-\w+\.svg/g)[0],
  };
}
