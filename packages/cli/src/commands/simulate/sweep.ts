import { withChannelParameter } from '@stc/catalog';
import { InputError } from '@stc/core';
import type { SimulatedCurve } from '@stc/sim';
import type { Command } from 'commander';

/** The flags that change a curve, without changing what it is asked for. */
// prettier-ignore
const SETTINGS = ['rx', 'decoder', 'frame-length', 'harq', 'channel', 'phase-offset', 'node-budget', 'seed'];

interface SweepFlags {
  channel: string;
  sweep?: string;
}

export type Variant<Flags> = Flags & { swept?: SimulatedCurve['sweep'] };

/** The flags once for each value of `--sweep NAME=A,B`, or just once without a sweep. */
export function variantsOf<Flags extends SweepFlags>(
  flags: Flags,
  command: Command,
): Variant<Flags>[] {
  if (flags.sweep === undefined) return [flags];
  const [, name, list] = /^\s*(?:--)?([\w-]+)\s*=(.*)$/.exec(flags.sweep) ?? [];
  const texts = list?.split(',').map((text) => text.trim()) ?? [''];
  if (texts.includes('')) {
    throw new InputError(`--sweep must be NAME=A,B, such as pilots=2,4,8, not "${flags.sweep}".`);
  }
  const values = texts.map((text) => (Number.isFinite(Number(text)) ? Number(text) : text));
  const repeated = values.find((value, i) => values.indexOf(value) < i);
  if (repeated !== undefined) throw new InputError(`--sweep lists ${repeated} twice.`);
  const set = setter(name, flags, command);
  return texts.map((text, i) => ({ ...flags, ...set(text), swept: { name, value: values[i] } }));
}

/** A name that is no flag is taken for a parameter of the channel, which knows its own. */
function setter(name: string, flags: SweepFlags, command: Command): (text: string) => object {
  const option = command.options.find((each) => [each.name(), each.attributeName()].includes(name));
  if (!option) return (text) => ({ channel: withChannelParameter(flags.channel, name, text) });
  if (!SETTINGS.includes(option.name())) {
    throw new InputError(
      `--sweep cannot vary ${option.long}. It takes ${SETTINGS.join(', ')}, or a parameter of the channel.`,
    );
  }
  const key = option.attributeName();
  if (command.getOptionValueSource(key) === 'cli') {
    throw new InputError(`Both ${option.long} and --sweep set ${name}. Leave one out.`);
  }
  return (text) => ({ [key]: option.parseArg?.(text, undefined) ?? text });
}
