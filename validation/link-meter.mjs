// Runs stc commands in a temporary folder, and measures each one's CPU time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));

// On Linux a child's maxRSS starts from its parent's, and VmHWM does not.
const METER = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const mebibytes = (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS) / 1024;
    writeSync(3, JSON.stringify({ mebibytes, seconds: (userCPUTime + systemCPUTime) / 1e6 }));
  });`;

export const cwd = mkdtempSync(join(tmpdir(), 'stc-link-'));
process.on('exit', () => rmSync(cwd, { recursive: true }));

export function stc(...args) {
  const meter = `data:text/javascript,${encodeURIComponent(METER)}`;
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', meter, CLI, ...args, '--json'],
    { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  );
  if (!output[1]) throw new Error(output[2]);
  return { command: args[0], status, report: JSON.parse(output[1]), ...JSON.parse(output[3]) };
}

/** The flags of `stc channel` for three Rayleigh taps, and the largest offsets that the modem bears. */
export const RADIO = `--echoes 0:0,3:-3,8:-9 --delay 1000.5 --carrier-offset 0.02 --clock-offset 50
  --dc-offset -20`.split(/\s+/);
