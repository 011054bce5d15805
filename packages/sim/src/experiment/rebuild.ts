import { buildChannel, resolveScheme, withEffects, type SourcedTransceiver } from '@stc/catalog';
import type { ChannelSource } from '@stc/catalog/node';
import { InputError, STREAM_VERSION } from '@stc/core';
import type { ModuleRecord } from '@stc/results/internal';
import type { Setup } from '../results.js';
import type { Parts, SourcedChannel, SourcedDetector } from './parts.js';

type Loaded = SourcedTransceiver | SourcedChannel | SourcedDetector;

/** Modules that the user named and the caller has loaded. A job knows them only by their hash. */
export type Modules = readonly Loaded[];

/** The parts that a stored set-up stands for. */
export function rebuild(setup: Setup, modules: Modules): Parts {
  const { scheme, channel, detector, streamVersion } = setup;
  if (streamVersion !== STREAM_VERSION) {
    throw new InputError(
      `The run uses random streams of version ${streamVersion}, and this program has version ${STREAM_VERSION}.`,
    );
  }
  if (!scheme || !channel || (detector && !detector.module)) {
    throw new InputError(
      `The ${partWithoutSource(setup)} is an object without a description, so it runs only in the thread that made it. Give a description, or export it from a module.`,
    );
  }
  const find = <Kind extends Loaded>(loaded: Kind[], record: ModuleRecord): Kind =>
    findModule(loaded, record, setup.isKnownByName ? 'name' : 'sha256');
  const systems = modules.filter((loaded) => 'transceiver' in loaded);
  const channels = modules.filter((loaded) => 'channel' in loaded);
  const detectors = modules.filter((loaded) => 'detector' in loaded);
  const system = 'module' in scheme ? find(systems, scheme.module) : scheme.description;
  return {
    scheme: resolveScheme(system, setup.frameLength),
    channel:
      'module' in channel
        ? withItsEffects(find(channels, channel.module), channel)
        : describedChannel(channel),
    detector: detector?.module && find(detectors, detector.module),
  };
}

export function partWithoutSource({ scheme, channel, detector }: Setup): string | undefined {
  if (!scheme) return 'scheme';
  if (!channel) return 'channel';
  return detector && !detector.module ? 'detector' : undefined;
}

function moduleOf(loaded: Loaded): ModuleRecord | undefined {
  if ('detector' in loaded) return loaded.module;
  return loaded.source && 'module' in loaded.source ? loaded.source.module : undefined;
}

function describedChannel(source: Extract<ChannelSource, { description: object }>): SourcedChannel {
  if (!Object.values(source.description).some((field) => '$array' in Object(field))) {
    return { channel: buildChannel(source.description), source };
  }
  throw new InputError(
    "These results lack the channel's matrices, which an unfinished run keeps in an .arrays file beside them. Put that file back, or resume the run.",
  );
}

function withItsEffects(
  loaded: SourcedChannel,
  stored: Extract<ChannelSource, { module: object }>,
): SourcedChannel {
  const { exported = loaded.channel } = loaded;
  const source = { ...stored, module: moduleOf(loaded)! };
  return { ...loaded, channel: withEffects(exported, stored.effects ?? {}), source, exported };
}

function findModule<Kind extends Loaded>(
  modules: Kind[],
  record: ModuleRecord,
  by: keyof ModuleRecord,
): Kind {
  const found = modules.find((loaded) => moduleOf(loaded)?.[by] === record[by]);
  if (found) return found;
  throw new InputError(
    `The run needs the module ${record.name} with SHA-256 ${record.sha256.slice(0, 12)}…. Name that file, unchanged, in \`modules\`.`,
  );
}
