import { canonical, digest } from './file/arrays.js';
import type { Curve, Setup, SimulatedCurve } from './types.js';

export type Part = 'scheme' | 'channel' | 'detector';

export const PARTS: readonly Part[] = ['scheme', 'channel', 'detector'];

/** What a part is, as text. A module is its content, whatever its file is called. */
export function definition(setup: Setup, part: Part): string {
  const source = setup[part];
  if (!source) return (part !== 'detector' && setup.fingerprints?.[part]) || '';
  if (!('description' in source)) return canonical({ ...source, module: source.module?.sha256 });
  return canonical({
    description: { ...source.description, ...(part === 'scheme' ? BESIDE : { version: 0 }) },
  });
}

/**
 * The fields of a scheme's description that shape no frame, or that a curve states itself. A
 * channel's version bears on the true rate alone.
 */
export const BESIDE = { format: 0, version: 0, $schema: 0, name: 0, rx: 0, frameLength: 0 };

const SETTINGS: Readonly<Record<string, (curve: Curve) => unknown>> = {
  scheme: (curve) => curve.scheme,
  'number of receive antennas': (curve) => curve.rx,
  channel: (curve) => curve.channel,
  seed: (curve) => curve.setup?.seed,
  'frame length': (curve) => curve.frameLength,
  'SNR convention': (curve) => curve.snrAs,
  decoder: (curve) => curve.setup?.decoder,
  'limit on transmissions': (curve) => curve.setup?.harq ?? 'none',
  'node budget': (curve) => curve.setup?.nodeBudget ?? 'the default',
  sampling: (curve) => (curve.importance ? 'importance' : 'plain'),
  'version of the random streams': (curve) => curve.setup?.streamVersion,
  receiver: ({ setup }) => (setup?.receiverOf ? `that of release ${setup.receiverOf}` : "today's"),
  'choice of `work`': (curve) => (curve.setup?.work ? 'on' : 'off'),
  'number of bits in a frame': (curve) => curve.frameBits,
  'true rate': (curve) => (curve.snrAs === 'ebn0' ? curve.rate : undefined),
};

/** What keeps the frames of `found` from counting towards `wanted`, in words. Undefined if nothing. */
export function difference(found: SimulatedCurve, wanted: SimulatedCurve): string | undefined {
  const isSame = (part: Part): boolean =>
    definition(found.setup, part) === definition(wanted.setup, part);
  for (const [name, read] of Object.entries(SETTINGS)) {
    if (read(found) !== read(wanted)) {
      return `another ${name} (${read(found)}, not ${read(wanted)})`;
    }
  }
  const part = PARTS.find((one) => !isSame(one));
  if (!part) return undefined;
  return `another definition of the ${part} ${part === 'detector' ? found.setup.decoder : found[part]}`;
}

/** A short hash that is the same for two curves only if their set-ups are. */
export function setupId(curve: Curve): string {
  const settings = Object.values(SETTINGS).map((read) => read(curve));
  const parts = PARTS.map((part) => curve.setup && definition(curve.setup, part));
  return digest(JSON.stringify([settings, parts])).slice(0, 8);
}

/** A shard resumes only as the same shard of the same frames. */
export function shardDifference(found: SimulatedCurve, wanted: SimulatedCurve): string | undefined {
  const [has, wants] = [found, wanted].map(({ plan: { shard, maxFrames } }) =>
    shard ? `${shard.index}/${shard.count} of ${maxFrames} frames` : 'none',
  );
  return has === wants ? undefined : `another shard (${has}, not ${wants})`;
}
