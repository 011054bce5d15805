// Node counts, which results hold with `work`, and the limit on them.
import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec } from '@stc/codec';
import { frameRandom } from '@stc/core';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';

/** The decisions on numbered frames, decoded in the order given. */
function decide(name, snrDb, fading, frames, options) {
  const scheme = buildScheme(name);
  const codec = createCodec(scheme, { frameLength: 40, ...options });
  const channel = rayleigh({ fading }).open(codec.shape);
  const payload = new Uint8Array(Math.ceil(codec.payloadBits / 8));
  return frames.map((frame) => {
    const random = frameRandom(5, frame);
    random.stream('bits').fillBytes(payload);
    const sent = codec.encodePacked(payload);
    const decision = codec.decodePacked(
      channel.transmit(sent, noiseVariance(snrDb, scheme), random),
    );
    return { ...decision, payload: decision.payload.join() };
  });
}

it.each(['wasm', 'plain'])('counts one node for each level without noise, on %s', (engine) => {
  const [{ counters }] = decide('golden-8bpcu', 200, 'slow', [0], { engine, work: true });
  expect(counters).toEqual({ nodes: 20 * 8, maxNodes: 8 });
});

it.each([
  ['golden-8bpcu', 'slow'],
  ['silver-8bpcu', 'fast'],
  ['gst-6bpcu-16s', 'slow'],
  ['gst-6bpcu-16s', 'fast'],
  ['gst-7bpcu-16s', 'slow'],
])('counts %s in %s fading alike on either engine and in any order', (name, fading) => {
  const frames = Array.from({ length: 30 }, (_, frame) => frame);
  const run = (order, options) => decide(name, 17, fading, order, options);
  const counted = run(frames, { work: true });
  expect(run(frames.toReversed(), { work: true, engine: 'plain' }).reverse()).toEqual(counted);
  expect(run(frames).map(({ payload }) => payload)).toEqual(counted.map(({ payload }) => payload));
  expect(Math.max(...counted.map(({ counters }) => counters.maxNodes))).toBeGreaterThan(30);
});

it('runs out of a low budget in the same frames on both engines', async () => {
  const run = { scheme: 'sst-6bpcu-16s', snrDb: 19, nodeBudget: 10, maxFrames: 100, errors: 100 };
  const [tuned] = (await simulate(run)).points;
  const [{ frameErrors, bitErrors, searchLimitHits }] = (
    await simulate({ ...run, engine: 'plain' })
  ).points;
  expect(searchLimitHits).toBeGreaterThan(10);
  expect(tuned).toMatchObject({ frameErrors, bitErrors, searchLimitHits });
});
