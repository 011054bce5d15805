import { describeTransceiver } from '@stc/catalog';
import { loadTransceiver, type TransceiverSource } from '@stc/catalog/node';
import { formatScheme } from '@stc/catalog/text';
import type { InnerCode, Scheme, Transceiver } from '@stc/core';
import { note, print, printJson } from '../../support/output.js';
import { integerOption } from '../../support/parse.js';

export interface ShowOptions {
  readonly expand?: boolean;
  readonly frameLength?: string;
  readonly json?: boolean;
}

export async function show(argument: string, options: ShowOptions): Promise<void> {
  const { expand, json } = options;
  const { frameLength: length } = options;
  const frameLength = length === undefined ? length : integerOption('--frame-length')(length);
  const { transceiver, source } = await loadTransceiver(argument, { frameLength });
  const description = describeTransceiver(transceiver, { expand });
  const scale = transceiver.scheme && ownInnerCode(transceiver.scheme, source)?.scale;
  const remarks = scale
    ? [`The inner code is scaled by ${figure(scale)} to normalise its energy.`]
    : [];
  if (json) {
    remarks.forEach(note);
    return printJson(description);
  }
  for (const line of [summary(transceiver), ...remarks]) print(`# ${line}`);
  print(formatScheme(description).trimEnd());
}

function summary({ bpcu, tx, scheme, energy }: Transceiver): string {
  const states = scheme ? `, states ${scheme.trellis.states}` : '';
  return `bpcu ${figure(bpcu)}, transmit antennas ${tx}${states}, energy per channel use ${figure(energy)}`;
}

/** The inner code, if the user wrote it rather than named it. */
function ownInnerCode({ signals }: Scheme, source: TransceiverSource): InnerCode | undefined {
  const description = 'description' in source ? source.description : undefined;
  if (description && (!('inner' in description) || typeof description.inner === 'string'))
    return undefined;
  return (signals.source ?? (signals.kind === 'lattice' ? signals : undefined))?.inner;
}

function figure(value: number): number {
  return Number(value.toPrecision(6));
}
