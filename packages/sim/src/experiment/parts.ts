import { buildChannel, describeChannel, resolveScheme } from '@stc/catalog';
import type { ChannelDescription, SchemeLike, SourcedTransceiver } from '@stc/catalog';
import type { ChannelSource } from '@stc/catalog/node';
import type { Codec } from '@stc/codec';
import { InputError, type Channel, type Detector } from '@stc/core';
import type { ModuleRecord } from '@stc/results/internal';

/** A channel with the record that files and jobs keep of it, as `loadChannel` returns it. */
export interface SourcedChannel {
  readonly channel: Channel;
  readonly source?: ChannelSource;
  readonly modulePath?: string;
  /** A module's channel before any effects, such as pilots. */
  readonly exported?: Channel;
}

/** The same for a detector, as `loadDetector` returns it. */
export interface SourcedDetector {
  readonly detector: Detector;
  readonly module?: ModuleRecord;
  readonly modulePath?: string;
}

/** The options that say what a frame passes through. */
export interface PartOptions {
  /**
   * A name, a description, a trellis scheme, any transceiver, or what `loadTransceiver` returns.
   * A codec brings its own options with it.
   */
  scheme: SchemeLike | Codec;
  /** Likewise. The default is slow Rayleigh fading. */
  channel?: Channel | string | ChannelDescription | SourcedChannel;
  /** Receive antennas. The default is the channel's own number, then the scheme's, or else 2. */
  rx?: number;
  /** A name, a detector, or what `loadDetector` returns. The default is the scheme's. */
  decoder?: string | Detector | SourcedDetector;
  /** In channel uses. The default is the scheme's own. */
  frameLength?: number;
}

/** All that a frame passes through. A part without a source runs only in the thread that made it. */
export interface Parts {
  readonly scheme: SourcedTransceiver;
  readonly channel: SourcedChannel;
  readonly detector?: SourcedDetector;
}

/** The parts that options name, in whichever form they are given. */
export function resolveParts(options: PartOptions & { scheme: SchemeLike }): Parts {
  const { rx, decoder } = options;
  for (const option of ['scheme', 'channel', 'decoder'] as const) {
    if (option === 'scheme' || options[option] !== undefined) requirePart(option, options[option]);
  }
  const scheme = resolveScheme(options.scheme, options.frameLength);
  const channel = resolveChannel(options.channel ?? 'slow', rx, scheme.transceiver.rx);
  if (rx !== undefined && rx !== channel.channel.rx) {
    throw new InputError(
      `The channel has ${channel.channel.rx} receive antennas, but \`rx: ${rx}\` was asked for. Leave one out.`,
    );
  }
  if (typeof decoder !== 'object') return { scheme, channel };
  return { scheme, channel, detector: 'detector' in decoder ? decoder : { detector: decoder } };
}

function resolveChannel(
  given: PartOptions['channel'] & {},
  rx: number | undefined,
  usualRx: number | undefined,
): SourcedChannel {
  if (typeof given !== 'string') {
    if ('channel' in given) return given;
    if ('open' in given) return { channel: given };
  }
  const description =
    typeof given === 'string'
      ? describeChannel(given, { rx: rx ?? (/[:,]\s*rx\s*=/i.test(given) ? undefined : usualRx) })
      : { ...given, rx: given.rx ?? rx ?? usualRx };
  return { channel: buildChannel(description), source: { description } };
}

function requirePart(option: string, value: unknown): void {
  if (typeof value === 'string') return;
  if (typeof value === 'object' && value !== null && !('then' in value)) return;
  const found = value instanceof Promise ? 'a promise. Await it first' : String(value).slice(0, 60);
  throw new InputError(`\`${option}\` must be a name or an object, not ${found}.`);
}
