// Builds the page and serves it to this computer. With --out, it only writes the static files.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';

const USAGE = 'Usage: npm run playground -- [--port N | --out FOLDER]';

function readFlags() {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, out: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && values.port < 65536)) {
    throw new Error(`--port must be a whole number up to 65535, not "${values.port}".`);
  }
  return values;
}

async function main({ port, out, help }) {
  if (help) return console.log(USAGE);
  const config = {
    root: fileURLToPath(new URL('.', import.meta.url)),
    configFile: false,
    base: './',
    logLevel: 'error',
    // A folder that the user names may hold other files.
    build: { outDir: out ? resolve(out) : 'dist/site', emptyOutDir: !out },
    worker: { format: 'es' },
    preview: { host: '127.0.0.1', port: Number(port ?? 4173), strictPort: port !== undefined },
  };
  await build(config);
  if (out) return console.log(`Wrote the page to ${out}. Any web server can serve it.`);
  const { resolvedUrls } = await preview(config);
  console.log(`The playground is at ${resolvedUrls.local[0]} (Ctrl-C ends it).`);
}

let flags;
try {
  flags = readFlags();
  await main(flags);
} catch (error) {
  console.error(flags ? error.message : `${error.message}\n${USAGE}`);
  process.exitCode = flags ? 1 : 2;
}
