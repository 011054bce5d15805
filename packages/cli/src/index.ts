#!/usr/bin/env node
import { run } from './program.js';

// A reader that leaves early, as `head` does, is no fault. A full disk behind a redirection is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`stc: Cannot write to standard output: ${error.message}\n`);
  process.exit(1);
});
process.stderr.on('error', () => {});
// Past a limit on the size of files, a write should fail like any other, and not end the process.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => {});

await run(process.argv.slice(2));
