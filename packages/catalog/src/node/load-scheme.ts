import { basename, extname } from 'node:path';
import { asTransceiver } from '@stc/codec';
import { InputError, type Scheme, type Transceiver } from '@stc/core';
import { within } from '@stc/core/internal';
import { readText } from '@stc/core/node';
import { isScheme } from '../schemes/describe.js';
import { build, buildTransceiver, type BuildOptions } from '../transceivers/build.js';
import { isTransceiver } from '../transceivers/describe.js';
import { checkTransceiver } from '../transceivers/registry.js';
import { sourced, type SourcedTransceiver } from '../transceivers/resolve.js';
import { isModulePath, loadModule } from './load-module.js';
import { MOST_BYTES } from './read-text.js';

export type LoadedTransceiver = SourcedTransceiver & Required<Pick<SourcedTransceiver, 'source'>>;

/**
 * A transceiver from its name, a `.json` or `.yaml` description, or a `.ts` or `.js` module.
 * @example
 * const { transceiver } = await loadTransceiver('mine.yaml');
 */
export async function loadTransceiver(
  argument: string,
  options: BuildOptions = {},
): Promise<LoadedTransceiver> {
  const name = basename(argument, extname(argument));
  if (isModulePath(argument)) {
    const { value, module, modulePath } = await loadModule(argument, 'scheme', isSystem);
    return { transceiver: asTransceiver(namedAfter(name, value)), source: { module }, modulePath };
  }
  if (/\.(json|ya?ml)$/i.test(argument)) return fromFile(argument, name, options);
  if (/[/\\]|\.[a-z]+$/i.test(argument)) {
    throw new InputError(
      `${argument} is not a scheme. Give a name from "stc list", a .json or .yaml description, or a .ts or .js module.` +
        (/\.fsm$/i.test(argument)
          ? ' A .fsm file goes in a description, as "trellis: { file: … }".'
          : ''),
    );
  }
  return { ...sourced(buildTransceiver(argument, options)), hasOpenLength: true };
}

async function fromFile(
  path: string,
  name: string,
  { frameLength }: BuildOptions,
): Promise<LoadedTransceiver> {
  const [{ parseText }, { inlineFiles }] = await Promise.all([
    import('../text/parse.js'),
    import('./inline-files.js'),
  ]);
  const text = readText(path, MOST_BYTES);
  const description = { name, ...checkTransceiver(parseText(text, path), path) };
  await within(path, () => inlineFiles(description, path));
  const transceiver = within(path, () => framed(build(() => description, frameLength)));
  return { ...sourced(transceiver), hasOpenLength: description.frameLength === undefined };
}

const isSystem = (value: unknown): value is Scheme | Transceiver =>
  isScheme(value) || isTransceiver(value);

function namedAfter(name: string, system: Scheme | Transceiver): Scheme | Transceiver {
  if (system.name !== 'custom') return system;
  // A transceiver may be an instance of a class, whose methods a copy would lose.
  return isScheme(system) ? { ...system, name } : Object.create(system, { name: { value: name } });
}

/** Opens one frame, so that a trellis without a tail is refused by the name of its file. */
function framed<Built extends Transceiver>(transceiver: Built): Built {
  const { scheme, frameLength } = transceiver;
  scheme?.framing.open(scheme.trellis, scheme.signals, frameLength / scheme.signals.uses);
  return transceiver;
}
