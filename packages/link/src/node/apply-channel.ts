import { noiseVariance, type SnrConvention } from '@stc/channel';
import { InputError, type Channel } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { measureDrift } from '../air/drift.js';
import { FrontEnd } from '../air/front-end.js';
import { checkImpairments, IMPAIRMENTS, type Impairments } from '../air/impairments.js';
import { propagate } from '../air/propagate.js';
import { decibels, squaredNorm } from '../arithmetic.js';
import { HALF_PREAMBLE, OCCUPIED, PERIOD } from '../ofdm/format.js';
import { datatypeNamed, gainFor } from '../sigmf/datatype.js';
import type { LinkFields } from '../sigmf/metadata.js';
import type { RecordingPaths } from './paths.js';
import { Recording } from './recording.js';
import { claimRecording, type WriteOptions } from './write-recording.js';

/** Options of `applyChannel`. */
export interface ApplyChannelOptions extends Impairments, WriteOptions {
  /** A channel, or what makes one for the receive antennas that the scheme was chosen for, if any. */
  readonly channel: Channel | ((rx?: number) => Promise<Channel>);
  /** That of a channel use of data, which under OFDM is a subcarrier. */
  readonly snrDb: number;
  /** Default `rx`. */
  readonly snrAs?: SnrConvention;
  /** Default 1. */
  readonly seed?: number;
  /** A complex datatype of SigMF. Default `cf32_le`. Integers get a gain that leaves room for peaks. */
  readonly datatype?: string;
}

/** What `applyChannel` wrote. */
export interface ChannelReport extends RecordingPaths {
  readonly frames: number;
  readonly rx: number;
  /** Variance of one complex noise sample, before any gain. */
  readonly n0: number;
  /**
   * The SNR in dB, in the convention asked for, at which the channel's change within a burst
   * disturbs as much as the noise. Absent when the channel holds still.
   */
  readonly driftSnrDb?: number;
}

const OPTIONS = ['channel', 'snrDb', 'snrAs', 'seed', 'datatype', 'force', 'keep', 'signal'];

/**
 * Sends a recording from `encodeFile` through a channel, a burst at a time, so that slow fading
 * gives its pilots and data the same matrix. The result has a channel for each receive antenna.
 */
export async function applyChannel(
  input: string,
  output: string,
  options: ApplyChannelOptions,
): Promise<ChannelReport> {
  warnOfUnknownOptions('applyChannel', options, [...OPTIONS, ...IMPAIRMENTS]);
  const { channel: given, snrDb, snrAs = 'rx', seed = 1 } = options;
  const datatype = datatypeNamed(options.datatype ?? 'cf32');
  const recording = await Recording.open(input);
  try {
    const target = claimRecording(output, recording.files, options);
    const link = sentFields(recording);
    const { layout, frames, scheme } = link;
    const usual = scheme && 'description' in scheme ? scheme.description.rx : undefined;
    const channel = typeof given === 'function' ? await given(usual) : given;
    const { rx } = channel;
    checkImpairments(options, rx);
    await recording.requireHashes(options.signal);
    const { tx, bpcu, burstLength, burstFrames, payloadBits } = layout;
    const isOfdm = layout.waveform === 'ofdm';
    if (isOfdm && channel.name.startsWith('ofdm')) {
      throw new InputError(
        `${channel.name} acts on subcarriers, and a recording holds samples. Give its paths as \`echoes\`.`,
      );
    }

    // Known samples show the power, even if the recording was rescaled after it was written.
    const [from, to] = isOfdm ? [PERIOD, HALF_PREAMBLE] : [0, layout.pilots!];
    const [head] = recording.chunks(to);
    const power = squaredNorm(head.subarray(2 * tx * from)) / (to - from);
    if (!(power > 0 && power < Infinity)) {
      throw new InputError(`${recording.paths.data} does not begin with a burst.`);
    }
    const share = isOfdm ? OCCUPIED : 1;
    const rate = (burstFrames * payloadBits) / (burstLength * share);
    const n0 = noiseVariance(snrDb, { energy: power / share, bpcu, rate }, snrAs);
    const codewordLength = isOfdm ? 1 : layout.codewordLength;
    const open = channel.open({ tx, frameLength: burstLength, codewordLength, energy: power });
    const drift = (measureDrift(open, tx, burstLength, to) * power) / share;

    const { sampleRate, frequency } = recording.metadata;
    const metadata = {
      ...{ channels: rx, datatype, sampleRate, frequency },
      description: `A file as received at ${snrDb} dB (${snrAs}): one channel for each receive antenna.`,
      link: { ...link, stage: 'received' } as const,
    };
    const bursts = recording.chunks(burstLength);
    const heard = propagate(bursts, { ...options, channel: open, tx, rx, n0, seed });
    const recorded = new FrontEnd(rx, options, power).record(heard);
    await target.write(metadata, recorded, gainFor(datatype, power + n0));
    const driftSnrDb = drift > 1e-20 * power ? snrDb + decibels(n0 / drift) : undefined;
    return { meta: target.meta, data: target.data, frames, rx, n0, driftSnrDb };
  } finally {
    recording.close();
  }
}

/** The link's fields, if the recording is a transmitter's, with all its frames and no more. */
function sentFields(recording: Recording): LinkFields {
  const { link, channels } = recording.metadata;
  const { meta, data } = recording.paths;
  if (!link) {
    throw new InputError(`${meta} does not state its frames. Give a recording from stc encode.`);
  }
  if (link.stage !== 'sent') {
    throw new InputError(`${meta} has been through a channel. Give a recording from stc encode.`);
  }
  const { tx, burstLength, burstFrames } = link.layout;
  if (channels !== tx) {
    throw new InputError(
      `${meta} has a wrong channel count: core:num_channels is ${channels}, but its scheme has ${tx} transmit antennas.`,
    );
  }
  const truncation = recording.truncation();
  if (truncation) throw new InputError(truncation);
  if (recording.length > Math.ceil(link.frames / burstFrames) * burstLength) {
    throw new InputError(`${data} is longer than the ${link.frames} frames that ${meta} states.`);
  }
  return link;
}
