import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { InputError, type Scheme } from '@stc/core';
import { parseFsm } from '@stc/trellis';
import { assemble } from '../schemes/build.js';
import { describeScheme, isScheme } from '../schemes/describe.js';
import { within } from '../schemes/look-up.js';
import { namedScheme } from '../schemes/names.js';
import { trellisSchema, trellisTables, type TrellisDescription } from '../schemes/parts/trellis.js';
import { checkDescription, HEADER, type SchemeDescription } from '../schemes/schema.js';
import { validate } from '../validate.js';
import { isModulePath, loadModule } from './load-module.js';
import { readText } from './read-text.js';

/** What result files and jobs store of a scheme. A module's code never travels in them. */
export type SchemeSource =
  | { readonly description: SchemeDescription }
  | { readonly module: { readonly name: string; readonly sha256: string } };

export interface LoadedScheme {
  readonly scheme: Scheme;
  readonly source: SchemeSource;
  /** For a module: the absolute path from which another thread loads it. */
  readonly modulePath?: string;
}

/** A scheme from its name, a `.json` or `.yaml` description, or a `.ts` or `.js` module. */
export async function loadScheme(argument: string): Promise<LoadedScheme> {
  const fileName = basename(argument, extname(argument));
  if (isModulePath(argument)) {
    const { value, module, modulePath } = await loadModule(argument, 'scheme', isScheme);
    const scheme = value.name === 'custom' ? { ...value, name: fileName } : value;
    return { scheme, source: { module }, modulePath };
  }
  if (/\.(json|ya?ml)$/i.test(argument)) {
    const given = checkDescription(await readData(argument), argument);
    const description = { ...HEADER, name: fileName, ...given };
    delete description.$schema;
    if (
      'trellis' in description &&
      typeof description.trellis === 'object' &&
      'file' in description.trellis
    ) {
      const { file } = description.trellis;
      const path = isAbsolute(file) ? file : join(dirname(argument), file);
      description.trellis = await readTrellis(path).catch((error: unknown) =>
        within(`${argument}: trellis.file`, () => {
          throw error;
        }),
      );
    }
    return {
      scheme: within(argument, () => framed(assemble(description))),
      source: { description },
    };
  }
  if (/[/\\]|\.[a-z]+$/i.test(argument)) {
    throw new InputError(
      `${argument} is not a scheme. Give a name from "stc list", a .json or .yaml description, or a .ts or .js module.` +
        (/\.fsm$/i.test(argument)
          ? ' A .fsm file goes in a description, as "trellis: { file: … }".'
          : ''),
    );
  }
  const scheme = namedScheme(argument);
  return { scheme, source: { description: describeScheme(scheme) } };
}

/** Opens one frame, so that a trellis without a tail is refused by the name of its file. */
function framed(scheme: Scheme): Scheme {
  const { framing, trellis, signals, frameLength } = scheme;
  framing.open(trellis, signals, frameLength / signals.uses);
  return scheme;
}

async function readData(path: string): Promise<unknown> {
  const [text, { parseText }] = await Promise.all([readText(path), import('../text/parse.js')]);
  return parseText(text, path);
}

async function readTrellis(path: string): Promise<TrellisDescription> {
  if (/\.(json|ya?ml)$/i.test(path)) {
    const trellis = validate(trellisSchema, await readData(path), path);
    if (!Object.hasOwn(Object(trellis), 'file')) return trellis;
    throw new InputError(`${path} must hold a trellis, not the name of another file.`);
  }
  const text = await readText(path);
  return within(path, () => trellisTables(parseFsm(text)));
}
