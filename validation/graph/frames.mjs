// Sends frames through a transceiver. A frame depends on the seed and its number alone.
import { buildChannel, describeChannel } from '@stc/catalog';
import { frameRandom } from '@stc/core';

export function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Gives a function that sends one frame, over the fading `white` if that is given. */
export function sender(system, channelName, seed) {
  const { frameLength, rx, energy } = system;
  const link = system.open({ frameLength, rx });
  const channel = buildChannel(describeChannel(channelName, { rx })).open(link.shape);
  const payload = new Uint8Array(Math.ceil(link.payloadBits / 8));
  return (frame, snrDb, white) => {
    const random = frameRandom(seed, frame);
    random.stream('bits').fillBytes(payload);
    payload[payload.length - 1] &= 0xff << (8 * payload.length - link.payloadBits);
    const [sent, n0] = [link.encodePacked(payload), energy / 10 ** (snrDb / 10)];
    const reception = white
      ? channel.gaussian.transmit(white, sent, n0, random)
      : channel.transmit(sent, n0, random);
    const start = cpuMilliseconds();
    const decision = link.decodePacked(reception);
    const isWrong = Buffer.compare(decision.payload, payload) !== 0;
    const isUndetected = isWrong && decision.status === 'verified';
    return { isWrong, isUndetected, milliseconds: cpuMilliseconds() - start };
  };
}

/** Decodes every frame, until `frames` are done or `errors` have failed. */
export function count(send, snrDb, frames, errors = Infinity) {
  const tally = { frames: 0, errors: 0, undetected: 0 };
  while (tally.frames < frames && tally.errors < errors) {
    const { isWrong, isUndetected } = send(tally.frames++, snrDb);
    tally.errors += isWrong;
    tally.undetected += isUndetected;
  }
  return tally;
}
