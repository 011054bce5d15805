// Each folder `assembly/NAME` of a package is one AssemblyScript kernel. It becomes
// `src/generated/NAME.ts`, a base64 string, so that no bundler has a binary file to find.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const FLAGS = [
  '-O3',
  '--noAssert',
  '--importMemory',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--use',
  'abort=',
];

export async function buildKernels(packageFolder) {
  const assembly = join(packageFolder, 'assembly');
  if (!existsSync(assembly)) return;
  const generated = join(packageFolder, 'src/generated');
  for (const name of readdirSync(assembly)) {
    const folder = join(assembly, name);
    if (!existsSync(join(folder, 'index.ts'))) continue;
    const target = join(generated, `${name}.ts`);
    const header = `// Built from assembly/${name}, source hash ${sourceHash(folder)}.\n`;
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) continue;
    const code = Buffer.from(await compile(folder)).toString('base64');
    mkdirSync(generated, { recursive: true });
    writeFileSync(target, `${header}export const code: string = '${code}';\n`);
  }
}

function sourceHash(folder) {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const file of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, file)));
  return hash.digest('hex').slice(0, 16);
}

/** TypeScript's tools cannot parse a decorator on a function, so kernels write it as a comment. */
function readFile(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path)
    ? readFileSync(path, 'utf8').replace(/^\/\/ @inline\r?$/gm, '@inline')
    : null;
}

async function compile(folder) {
  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', folder, '--outFile', 'kernel.wasm', ...FLAGS],
    { readFile, writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The kernel in ${folder} does not compile:\n${stderr.toString()}`);
  return binary;
}
