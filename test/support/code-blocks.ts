import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { run } from './shell.js';

export interface Block {
  readonly language: string;
  /** From `file=NAME` after the language: the block is written to this file, and not run. */
  readonly file?: string;
  readonly line: number;
  readonly code: string;
}

export const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^ *\2$/gm;

export function codeBlocks(markdown: string): Block[] {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: code, index }) => ({
    language: info.split(' ')[0],
    file: /\bfile=(\S+)/.exec(info)?.[1],
    line: markdown.slice(0, index).split('\n').length,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

export const isProgram = ({ language, file }: Block): boolean =>
  !file && ['ts', 'js'].includes(language);

/** The numbers and booleans that a block says it prints, as in `console.log(x); // 0.707…`. */
export function statedOutput(code: string): RegExp[] {
  const comments = /^console\.log\(.*\); \/\/ (true|false|-?\d[\d.]*(?:e-?\d+)?)(…|$|[,:] \D)/gm;
  return [...code.matchAll(comments)].map(
    ([, value, after]) =>
      new RegExp(`(?<![\\w.-])${value.replace('.', '\\.')}${after === '…' ? '' : '(?![\\w.])'}`),
  );
}

/** Runs a block as the module `path`, and holds it to the output that it states. */
export async function runProgram({ code }: Block, path: string, cwd: string): Promise<string> {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  writeFileSync(path, ts.transpileModule(code, { compilerOptions }).outputText);
  const output = await run([process.execPath, path], cwd);
  const missing = statedOutput(code).find((value) => !value.test(output));
  if (missing) throw new Error(`A comment promises ${missing}, but the output is:\n${output}`);
  return output;
}
