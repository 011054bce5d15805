import { describeScheme } from '@stc/catalog';
import { loadScheme } from '@stc/catalog/node';
import { formatScheme } from '@stc/catalog/text';
import type { Scheme } from '@stc/core';
import { note, print, printJson } from '../../support/output.js';

export interface ShowOptions {
  readonly expand?: boolean;
  readonly json?: boolean;
}

export async function show(argument: string, { expand, json }: ShowOptions): Promise<void> {
  const { scheme, source } = await loadScheme(argument);
  const description =
    'description' in source && !expand ? source.description : describeScheme(scheme, { expand });
  const isOwnInner = 'inner' in description && typeof description.inner !== 'string';
  const remarks = isOwnInner ? normalisation(scheme) : [];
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

function normalisation({ signals }: Scheme): string[] {
  if (signals.kind !== 'lattice') return [];
  return [
    `The inner code as first given is scaled by ${figure(signals.inner.scale)} to normalise its energy.`,
  ];
}

function figure(value: number): number {
  return Number(value.toPrecision(6));
}
