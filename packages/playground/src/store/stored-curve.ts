import {
  buildTransceiver,
  transceiverNames,
  type ChannelDescription,
  type TransceiverDescription,
} from '@stc/catalog';
import { compareCurves } from '@stc/plot';
import { parseResults, requireSimulated, toResults, type SimulatedCurve } from '@stc/sim';
import { z } from 'zod';
import {
  channelText,
  isSame,
  orderSchema,
  stepsToCounts,
  type Entry,
  type Recipe,
} from '../curves/recipe.js';

const HEADER = { format: 'stc-playground', version: 2 };

const historySchema = orderSchema.extend({ begun: z.number(), isFinished: z.boolean() });

export function toStored({ begun, recipe, steps, isFinished, curve }: Entry): object {
  return { ...HEADER, begun, recipe, steps, isFinished, results: toResults([curve]) };
}

/** The entry in a stored text of any version so far. Throws if there is none. */
export function fromStored(id: string, text: string): Entry {
  const stored = JSON.parse(text);
  if (stored?.version > HEADER.version) throw new Error('A later version of the page wrote it.');
  const [curve] = requireSimulated(parseResults(JSON.stringify(stored?.results ?? {}))).curves;
  // A curve that cannot be drawn must not keep the others off the figure.
  compareCurves([curve]);
  if (stored.version !== 1) {
    const history = historySchema.safeParse(stored).data;
    if (!history) throw new Error('The record of its runs is damaged.');
    return { id, ...history, curve };
  }
  // Version 1 kept no history, and its ids began with the time.
  const history = { recipe: recipeOf(curve), steps: stepsToCounts(curve), isFinished: true };
  return { id, begun: parseInt(id, 36) || 0, ...history, curve };
}

function recipeOf({ scheme: name, rx, setup }: SimulatedCurve): Recipe {
  const stored = setup.scheme as { description: TransceiverDescription };
  const { description } = buildTransceiver(stored.description);
  const channel = setup.channel as { description: ChannelDescription };
  const isNamed =
    transceiverNames().includes(name) && isSame(buildTransceiver(name).description, description);
  const { frameLength, seed } = setup;
  const scheme = isNamed ? name : description;
  return { scheme, channel: channelText(channel.description), rx, frameLength, seed };
}
