import { buildScheme, describeScheme } from '@stc/catalog';
import { loadScheme, type SchemeSource } from '@stc/catalog/node';
import { formatScheme } from '@stc/catalog/text';
import type { InnerCode, Scheme } from '@stc/core';
import { note, print, printJson } from '../../support/output.js';

export interface ShowOptions {
  readonly expand?: boolean;
  readonly json?: boolean;
}

export async function show(argument: string, { expand, json }: ShowOptions): Promise<void> {
  const { scheme, source } = await loadScheme(argument);
  const description =
    'description' in source && !expand ? source.description : describeScheme(scheme, { expand });
  const scale = ownInnerCode(scheme, source)?.scale;
  const remarks = scale
    ? [`The inner code is scaled by ${figure(scale)} to normalise its energy.`]
    : [];
  if (json) {
    remarks.forEach(note);
    return printJson(description);
  }
  for (const line of [summary(scheme), ...remarks]) print(`# ${line}`);
  print(formatScheme(description).trimEnd());
}

function summary({ bpcu, signals, trellis, energy }: Scheme): string {
  return `bpcu ${figure(bpcu)}, transmit antennas ${signals.tx}, states ${trellis.states}, energy per channel use ${figure(energy)}`;
}

/** The inner code, if the user wrote it rather than named it. */
function ownInnerCode({ signals }: Scheme, source: SchemeSource): InnerCode | undefined {
  if ('description' in source) {
    const { description } = source;
    if (!('inner' in description) || typeof description.inner === 'string') return undefined;
    // On PSK a scheme keeps only its list of codewords. On QAM it keeps the inner code.
    ({ signals } = buildScheme({ inner: description.inner, constellation: '4-QAM' }));
  }
  return signals.kind === 'lattice' ? signals.inner : undefined;
}

function figure(value: number): number {
  return Number(value.toPrecision(6));
}
