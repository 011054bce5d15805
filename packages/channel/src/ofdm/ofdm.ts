import type { Channel, ChannelSetup } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { requireSize } from '../checks.js';
import { jakes } from '../fading/jakes.js';
import { CHANNEL_OPTIONS, flatLink } from '../flat-link.js';
import { model, type OpenModel } from '../model.js';
import { fillGaussian } from '../noise.js';
import { directPath } from './direct-path.js';
import { grid as placeFrame } from './grid.js';
import { frequencyResponse } from './response.js';
import { ofdmSettings, type OfdmOptions, type OfdmSettings } from './settings.js';
import { ofdmVariation } from './variation.js';
import { waveform } from './waveform.js';

// prettier-ignore
const OPTIONS = ['profile', 'allocation', 'interleave', 'subcarriers', 'spacing', 'prefix', 'doppler', 'path'];

/**
 * OFDM over a tapped delay line; two receive antennas by default. A channel use is one subcarrier of
 * one OFDM symbol, and the SNR is that of a subcarrier. `overhead` is the frame's share of the prefixes.
 * @example
 * const channel = ofdm({ profile: 'eva', interleave: true });
 */
export function ofdm(options: OfdmOptions = {}): Channel {
  warnOfUnknownOptions('ofdm', options, [...CHANNEL_OPTIONS, ...OPTIONS]);
  const settings = ofdmSettings(options);
  return model({ ...settings, open: (setup) => openOfdm(settings, setup) });
}

function openOfdm(settings: OfdmSettings, shape: ChannelSetup): OpenModel {
  const { rx, taps, allocation, size, doppler } = settings;
  const { tx, frameLength, codewordLength, engine = settings.engine } = shape;
  const grid = placeFrame(shape, settings);
  const coherence = doppler > 0 ? 1 : allocation === 'time' ? frameLength : codewordLength;
  const link = flatLink(shape, rx, coherence, engine);
  const width = 2 * rx * tx;
  const tapGains = new Float64Array(width * taps.length);
  const amplitudes = tapGains.map((_, i) => taps[Math.floor(i / width)].amplitude);
  const respond = frequencyResponse(taps, grid.carriers, size, rx * tx, engine);
  const motion = doppler > 0 ? jakes(tapGains.length / 2, doppler, 1, engine) : undefined;
  const direct = taps[0].isLineOfSight ? directPath(rx, tx, doppler) : undefined;
  const air = settings.path === 'waveform' ? waveform(shape, grid, settings) : undefined;
  const silence = new Float64Array(air ? 2 * tx * frameLength : 0);
  const heard = new Float64Array(air ? 2 * rx * frameLength : 0);

  function carrierGainsAt(symbol: number): Float64Array {
    direct?.read(symbol, tapGains);
    for (let i = 0; i < tapGains.length; i++) tapGains[i] *= amplitudes[i];
    return respond(tapGains);
  }

  function reportGains(symbol: number, carrierGains: Float64Array): void {
    const { gains } = link;
    if (!motion) {
      // Each codeword has one matrix, and they follow the order of the slots.
      const at = (width * grid.use(symbol, 0)) / coherence;
      return gains.set(carrierGains.subarray(0, gains.length - at), at);
    }
    for (let slot = 0; slot < grid.carriers.length; slot++) {
      const use = grid.use(symbol, slot);
      if (use >= frameLength) break;
      for (let i = 0; i < width; i++) gains[width * use + i] = carrierGains[slot * width + i];
    }
  }

  return {
    overhead: frameLength * settings.prefixCost,
    coherence,
    variation: ofdmVariation(settings, grid, codewordLength),
    transmit(sent, n0, random) {
      requireSize('A frame of channel uses × antennas', sent, frameLength, tx);
      const stream = random.stream('fading');
      if (motion) motion.start(stream);
      else fillGaussian(tapGains, 1, stream);
      direct?.start(stream);
      air?.start(stream);
      heard.fill(0);
      const still = motion ? undefined : carrierGainsAt(0);
      for (let symbol = 0; symbol < grid.symbols; symbol++) {
        motion?.read(tapGains);
        if (symbol % coherence === 0) reportGains(symbol, still ?? carrierGainsAt(symbol));
        air?.pass(symbol, sent, tapGains, heard);
      }
      if (!air) return link.send(sent, n0, random);
      // White noise is as white after the FFT, so both paths can meet the same noise there.
      const reception = link.send(silence, n0, random);
      for (let i = 0; i < heard.length; i++) reception.samples[i] += heard[i];
      return reception;
    },
    // One subcarrier's gains are sums of Gaussian taps with total power 1, so they are white.
    gaussian: link.blocks === 1 && !air && !direct ? link.gaussian : undefined,
  };
}
