import type { Channel, FrameShape, OpenChannel } from '@stc/core';
import { requireShape, requireSize } from '../checks.js';
import { jakes } from '../fading/jakes.js';
import { flatLink, throughWhite } from '../flat-link.js';
import { fillGaussian } from '../noise.js';
import { grid as placeFrame } from './grid.js';
import { frequencyResponse } from './response.js';
import { ofdmSettings, type OfdmOptions, type OfdmSettings } from './settings.js';
import { waveform } from './waveform.js';

/**
 * OFDM over a tapped delay line; two receive antennas by default. A channel use is one subcarrier of
 * one OFDM symbol, and the SNR is that of a subcarrier. `overhead` is the frame's share of the prefixes.
 */
export function ofdm(options: OfdmOptions = {}): Channel {
  const settings = ofdmSettings(options);
  return { name: settings.name, rx: settings.rx, open: (shape) => openOfdm(settings, shape) };
}

function openOfdm(settings: OfdmSettings, shape: FrameShape): OpenChannel {
  requireShape(shape);
  const { rx, taps, allocation, subcarriers, prefix, doppler } = settings;
  const { tx, frameLength, codewordLength } = shape;
  const grid = placeFrame(shape, allocation, subcarriers, settings.interleave);
  const coherence = doppler > 0 ? 1 : allocation === 'time' ? frameLength : codewordLength;
  const link = flatLink(shape, rx, coherence, settings.engine);
  const width = 2 * rx * tx;
  const tapGains = new Float64Array(width * taps.length);
  const amplitudes = tapGains.map((_, i) => taps[Math.floor(i / width)].amplitude);
  const carrierGains = new Float64Array(width * grid.carriers.length);
  const respond = frequencyResponse(taps, grid.carriers, subcarriers, rx * tx);
  const motion = doppler > 0 ? jakes(tapGains.length / 2, doppler) : undefined;
  const air = settings.path === 'waveform' ? waveform(shape, { ...settings, grid }) : undefined;
  const silence = new Float64Array(air ? 2 * tx * frameLength : 0);
  const heard = new Float64Array(air ? 2 * rx * frameLength : 0);

  function updateCarriers(): void {
    for (let i = 0; i < tapGains.length; i++) tapGains[i] *= amplitudes[i];
    respond(tapGains, carrierGains);
  }

  function reportGains(symbol: number): void {
    for (let slot = 0; slot < grid.carriers.length; slot++) {
      const use = grid.use(symbol, slot);
      if (use >= frameLength) break;
      const at = (width * use) / coherence;
      for (let i = 0; i < width; i++) link.gains[at + i] = carrierGains[slot * width + i];
    }
  }

  return {
    overhead: (frameLength * prefix) / subcarriers,
    transmit(sent, n0, random) {
      requireSize('A frame of channel uses × antennas', sent, frameLength, tx);
      const stream = random.stream('fading');
      if (motion) motion.start(stream);
      else fillGaussian(tapGains, 1, stream);
      air?.start(stream);
      heard.fill(0);
      for (let symbol = 0; symbol < grid.symbols; symbol++) {
        motion?.next(tapGains, 0);
        if (motion || symbol === 0) updateCarriers();
        if (symbol % coherence === 0) reportGains(symbol);
        air?.pass(symbol, sent, tapGains, heard);
      }
      if (!air) return link.send(sent, n0, random);
      // White noise is as white after the FFT, so both paths can meet the same noise there.
      const reception = link.send(silence, n0, random);
      for (let i = 0; i < heard.length; i++) reception.samples[i] += heard[i];
      return reception;
    },
    // One subcarrier's gains are sums of Gaussian taps with total power 1, so they are white.
    ...(link.blocks === 1 && !air && { transmitThrough: throughWhite(link, rx, tx) }),
  };
}
