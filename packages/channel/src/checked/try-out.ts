import { frameRandom, InputError, type ChannelSetup, type OpenChannel } from '@stc/core';
import { warn } from '@stc/core/internal';
import { dot } from '../images.js';
import { fillGaussian } from '../noise.js';

const MOST = { frames: 256, uses: 2 ** 18, milliseconds: 300 };
const LEAST_FRAMES = 8;
/** The mean power may miss 1 by this many standard errors, or by this many decibels. */
const ROOM = { errors: 4.5, decibels: 0.3 };

const testFrames = (frameLength: number): number =>
  Math.max(LEAST_FRAMES, Math.min(MOST.frames, MOST.uses / frameLength));

const powerOf = (gains: Float64Array): number => (2 * dot(gains, gains)) / gains.length;

const meanOf = (values: number[]): number => values.reduce((sum, x) => sum + x) / values.length;

/**
 * Sends frames without noise through a channel that is not ours. Refuses one that passes nothing,
 * and warns of gains whose mean power is not 1. Returns the channel uses that one matrix lasts.
 */
export function tryOut(
  transmit: OpenChannel['transmit'],
  { tx, frameLength, energy, engine }: ChannelSetup,
  source: string,
): number {
  const sent = new Float64Array(2 * tx * frameLength);
  fillGaussian(sent, energy / tx, frameRandom(0, 0, engine).stream('bits'));
  const frames = testFrames(frameLength);
  const deadline = performance.now() + MOST.milliseconds;
  const powers: number[] = [];
  let coherence = frameLength;
  let isHeard = false;
  for (let i = 0; i < frames && !(isHeard && performance.now() > deadline); i++) {
    try {
      // Frames far apart show more of a channel that replays a record.
      const reception = transmit(sent, 0, frameRandom(0, i * i, engine));
      const { gains, samples } = reception;
      if (i === 0) coherence = Math.min(frameLength, reception.coherence);
      isHeard ||= samples.some((sample) => sample !== 0);
      powers.push(powerOf(gains));
    } catch (error) {
      if (i === 0) throw error;
      // A run need never reach this frame. One that does will report the fault.
      return coherence;
    }
  }
  if (!isHeard) {
    throw new InputError(
      `${source} passes no signal: ${powers.length} test frames arrived as zeros. Write the gains into the array that you are given; a returned value is not used.`,
    );
  }
  if (powers.length >= LEAST_FRAMES) warnOfPower(powers, source);
  return coherence;
}

/** The mean of some powers, and its decibels, unless it may well be 1. */
function excessOf(powers: number[]): { mean: number; decibels: number } | undefined {
  const mean = meanOf(powers);
  const error = Math.sqrt(meanOf(powers.map((x) => (x - mean) * (x - mean))) / (powers.length - 1));
  const decibels = 10 * Math.log10(mean);
  const isClear = Math.abs(decibels) >= ROOM.decibels && Math.abs(mean - 1) >= ROOM.errors * error;
  return isClear ? { mean, decibels } : undefined;
}

/**
 * Correlation and a line of sight keep the mean power only of gains that are uncorrelated and have
 * the mean 0. Refuses an `effect` that turns out to change it.
 */
export function requireSamePower(
  [before, after]: OpenChannel['transmit'][],
  { tx, frameLength, engine }: ChannelSetup,
  effect: string,
): void {
  const silence = new Float64Array(2 * tx * frameLength);
  const pairs = Array.from({ length: testFrames(frameLength) }, (_, frame) =>
    [before, after].map((send) => powerOf(send(silence, 0, frameRandom(0, frame, engine)).gains)),
  );
  const power = meanOf(pairs.map(([own]) => own));
  const excess = excessOf(pairs.map(([own, changed]) => 1 + (changed - own) / power));
  if (!excess) return;
  throw new InputError(
    `${effect} would change the SNR by ${excess.decibels.toFixed(1)} dB. It needs gains that are uncorrelated, with mean 0 and power 1.`,
  );
}

function warnOfPower(powers: number[], source: string): void {
  const { mean = 0, decibels = 0 } = excessOf(powers) ?? {};
  // Gains of 0 beside a signal belong to a receiver that is told nothing of the channel.
  if (mean === 0) return;
  warn(
    `${source} has gains of mean power about ${mean.toPrecision(2)}, not 1, so the true SNR is ${Math.abs(decibels).toFixed(1)} dB ${mean > 1 ? 'above' : 'below'} the stated one. Scale the gains, unless you mean that.`,
  );
}
