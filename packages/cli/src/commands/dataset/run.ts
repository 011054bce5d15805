import { setImmediate } from 'node:timers/promises';
import { loadTransceiver } from '@stc/catalog/node';
import { InputError } from '@stc/core';
import { within } from '@stc/core/internal';
import { claimOutput } from '@stc/core/node';
import { arrayWriter } from '@stc/formats';
import { openDataset, type DatasetOptions } from '@stc/sim';
import { interruptSignal } from '../../support/interrupt.js';
import { note, print, printJson } from '../../support/output.js';
import { progressOf } from '../outage/progress.js';
import { keepStdoutClean } from '../simulate/session.js';
import { channelOf, loadDecoder } from '../simulate/simulate.js';

export interface DatasetFlags extends Pick<
  DatasetOptions,
  'snrAs' | 'rx' | 'frameLength' | 'seed'
> {
  snr: number;
  frames: number;
  out: string;
  channel: string;
  decoder?: string;
  force?: boolean;
  json?: boolean;
}

export async function writeDataset(argument: string, flags: DatasetFlags): Promise<void> {
  keepStdoutClean();
  const { snr: snrDb, snrAs, frameLength, seed, frames, out, force } = flags;
  const format = (['npz', 'mat'] as const).find((ending) =>
    out.toLowerCase().endsWith(`.${ending}`),
  );
  if (!format) throw new InputError(`--out must end in .npz or .mat, which ${out} does not.`);
  const inputs = [argument, flags.channel, flags.channel.replace(/:[^:]*$/, ''), flags.decoder];
  const output = claimOutput(out, { kind: 'data set', force, inputs });
  const scheme = await loadTransceiver(argument, { frameLength });
  const channel = await channelOf(flags, scheme.transceiver.rx);
  if (channel.note) note(channel.note);
  const decoder = await loadDecoder(flags.decoder);
  const { about, arrays, frame } = openDataset({
    ...{ scheme, channel, decoder },
    ...{ snrDb, snrAs, frameLength, seed },
  });

  const contents = { arrays, records: frames, texts: { about: JSON.stringify(about) } };
  const [signal, onProgress, draft] = [interruptSignal(), progressOf('Frames'), output.open()];
  let frameErrors = 0;
  try {
    const writer = within('Too many --frames', () =>
      arrayWriter(format, contents, (bytes, position) => draft.write(bytes, position)),
    );
    for (let index = 0; index < frames; index++) {
      const record = frame(index);
      if (record.payload!.some((bit, i) => bit !== record.decided![i])) frameErrors++;
      writer.append(record);
      onProgress((index + 1) / frames);
      await setImmediate(undefined, { signal });
    }
    await draft.commit();
  } finally {
    draft.close();
  }
  const shapes = Object.fromEntries(arrays.map(({ name, shape }) => [name, [frames, ...shape]]));
  if (flags.json) printJson({ ...about, out, frames, frameErrors, shapes });
  else print(`Wrote ${frames} frames to ${out}, of which ${frameErrors} were decoded wrongly.`);
}
