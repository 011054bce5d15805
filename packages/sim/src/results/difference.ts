import type { SimulatedCurve } from './types.js';

/** JSON with sorted keys, so that a file that another program has rewritten still compares equal. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** A module is its content, whatever its file is called. */
function identity(source: SimulatedCurve['setup']['scheme' | 'channel']): string {
  return canonical(
    source && 'module' in source ? { ...source, module: source.module.sha256 } : source,
  );
}

const SETTINGS: Readonly<Record<string, (curve: SimulatedCurve) => unknown>> = {
  scheme: (curve) => curve.scheme,
  'number of receive antennas': (curve) => curve.rx,
  channel: (curve) => curve.channel,
  seed: (curve) => curve.setup.seed,
  'frame length': (curve) => curve.frameLength,
  'SNR convention': (curve) => curve.snrAs,
  decoder: (curve) => curve.setup.decoder,
  'node budget': (curve) => curve.setup.nodeBudget ?? 'the default',
  sampling: (curve) => (curve.importance ? 'importance' : 'plain'),
  'version of the random streams': (curve) => curve.setup.streamVersion,
  'number of bits in a frame': (curve) => curve.frameBits,
};

/** What keeps the frames of `found` from counting towards `wanted`, in words. Undefined if nothing. */
export function difference(found: SimulatedCurve, wanted: SimulatedCurve): string | undefined {
  for (const [name, read] of Object.entries(SETTINGS)) {
    if (read(found) !== read(wanted)) {
      return `another ${name} (${read(found)}, not ${read(wanted)})`;
    }
  }
  for (const part of ['scheme', 'channel'] as const) {
    if (identity(found.setup[part]) !== identity(wanted.setup[part])) {
      return `another definition of the ${part} ${found[part]}`;
    }
  }
  return undefined;
}

/** A shard resumes only as the same shard of the same frames. */
export function shardDifference(found: SimulatedCurve, wanted: SimulatedCurve): string | undefined {
  const [has, wants] = [found, wanted].map(({ plan: { shard, maxFrames } }) =>
    shard ? `${shard.index}/${shard.count} of ${maxFrames} frames` : 'none',
  );
  return has === wants ? undefined : `another shard (${has}, not ${wants})`;
}
