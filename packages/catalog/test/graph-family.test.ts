import { noiseVariance } from '@stc/channel';
import { frameRandom, type Transceiver } from '@stc/core';
import { expect, test } from 'vitest';
import { buildChannel, buildTransceiver, describeChannel } from '../src/index.js';

/** The frames that are lost, out of `frames`. Every SNR meets the same fading. */
function losses(system: Transceiver, channelName: string, snrDb: number, frames: number): number {
  const { frameLength, rx = 2 } = system;
  const link = system.open({ frameLength, rx });
  const channel = buildChannel(describeChannel(channelName, { rx })).open(link.shape);
  const payload = new Uint8Array(link.payloadBits / 8);
  return Array.from({ length: frames }, (_, frame) => frameRandom(1, frame)).filter((random) => {
    random.stream('bits').fillBytes(payload);
    const reception = channel.transmit(
      link.encodePacked(payload),
      noiseVariance(snrDb, system),
      random,
    );
    return link.decodePacked(reception).payload.join() !== payload.join();
  }).length;
}

// Each SNR is 2.5 dB above the one at which the ergodic capacity equals the rate.
test.each([
  ['graph-1x1-2bpcu', 8.8],
  ['graph-2x2-6bpcu', 13.9],
  ['graph-4x4-8bpcu', 9.3],
])('%s works close to the capacity of fast fading', (name, snrDb) => {
  expect(losses(buildTransceiver(name, { frameLength: 512 }), 'fast', snrDb, 4)).toBe(0);
});

test.each([
  ['graph-2x2-3bpcu', 17],
  ['graph-8x1-0.5bpcu', 16],
  ['graph-1x8-6bpcu', 4096],
  ['graph-7x3-17.3bpcu', 41],
])('%s at %i uses is described in full', (name, frameLength) => {
  const system = buildTransceiver(name, { frameLength });
  const [first, second] = [
    system,
    buildTransceiver(JSON.parse(JSON.stringify(system.description))),
  ].map((each) => each.open({ frameLength, rx: system.rx! }));
  expect(first.payloadBits).toBe(Math.round(system.bpcu * frameLength));
  const payload = Uint8Array.from({ length: Math.ceil(first.payloadBits / 8) }, (_, k) => 37 * k);
  expect(second.encodePacked(payload).join()).toBe(first.encodePacked(payload).join());
});

test('interference from a missing prefix costs no frame once the noise is gone', () => {
  const system = buildTransceiver('gst-ldpc-6bpcu');
  expect(losses(system, 'ofdm:etu,path=waveform,prefix=0', 45, 60)).toBe(0);
});

test.each(['doppler:0.001,pilots=8', 'ofdm:etu,path=waveform,prefix=2'])(
  'on %s, no more frames are lost at 60 dB than at 24',
  (channel) => {
    const system = buildTransceiver('graph-2x2-6bpcu');
    expect(losses(system, channel, 60, 60)).toBeLessThanOrEqual(losses(system, channel, 24, 60));
  },
);
