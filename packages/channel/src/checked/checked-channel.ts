import { InputError, LIMITS } from '@stc/core';
import { requireInteger, requirePositive } from '@stc/core/internal';
import type { Channel, ChannelSetup, GaussianFading, OpenChannel } from '@stc/core';
import { isModel, model, type Model, type OpenModel } from '../model.js';
import { receptionCheck } from './reception.js';
import { tryOut } from './try-out.js';

/**
 * A user's channel, held to the contract: it is tried out when opened, and each reception is
 * checked. Errors start with `file`, if that is given. Channels of this package pass as they are.
 */
export function checkedChannel(channel: Channel, file?: string): Model {
  if (isModel(channel)) return channel;
  if (typeof channel?.open !== 'function') {
    throw new InputError('A channel must be an object with rx and an open method.');
  }
  const { name = file ?? 'custom', rx } = channel;
  const source = file ?? `The channel "${name}"`;
  requireInteger(`${source}: rx`, rx, 1, LIMITS.antennas);
  return model({ name, rx, open: (setup) => checkedOpen(channel, setup, source) }, channel);
}

function checkedOpen(channel: Channel, setup: ChannelSetup, source: string): OpenModel {
  const open = channel.open(setup);
  if (typeof open?.transmit !== 'function') {
    throw new InputError(
      `${source}: open must return an object with a transmit method, and must not be async.`,
    );
  }
  const { overhead = 0, framesPerPass, gaussian } = open;
  if (!(Number.isFinite(overhead) && overhead >= 0)) {
    throw new InputError(`${source}: overhead must be a number of channel uses, not ${overhead}.`);
  }
  if (framesPerPass !== undefined) requirePositive(`${source}: framesPerPass`, framesPerPass);
  if (gaussian) requireGaussian(gaussian, setup, source);
  const check = receptionCheck(source, channel.rx, setup);
  const transmit: OpenChannel['transmit'] = (sent, n0, random) =>
    check(open.transmit(sent, n0, random));
  return {
    overhead,
    framesPerPass,
    coherence: tryOut(transmit, setup, source),
    transmit,
    gaussian: gaussian && {
      blockLength: gaussian.blockLength,
      whiteOf: (gains) => gaussian.whiteOf(gains),
      transmit: (...frame) => check(gaussian.transmit(...frame)),
    },
    trueGains: open.trueGains?.bind(open),
  };
}

function requireGaussian(gaussian: GaussianFading, setup: ChannelSetup, source: string): void {
  requireInteger(`${source}: gaussian.blockLength`, gaussian.blockLength, 1, setup.frameLength);
  for (const method of ['whiteOf', 'transmit'] as const) {
    if (typeof gaussian[method] === 'function') continue;
    throw new InputError(`${source}: gaussian.${method} must be a function.`);
  }
}
