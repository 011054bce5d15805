import { buildScheme, schemeNames } from '@stc/catalog';
import { InputError, nearestName } from '@stc/core';
import { formatTable, print, printJson } from '../../support/output.js';

export function list(text = '', { json }: { json?: boolean }): void {
  const names = schemeNames().filter((name) => name.includes(text.toLowerCase()));
  if (names.length === 0) {
    throw new InputError(
      `No scheme's name contains "${text}". The nearest is "${nearestName(text, schemeNames())}".`,
    );
  }
  const rows = names.map((name) => {
    const { bpcu, signals, trellis } = buildScheme(name);
    return { name, bpcu, tx: signals.tx, states: trellis.states };
  });
  if (json) return printJson(rows);
  print(formatTable(['scheme', 'bpcu', 'tx', 'states'], rows.map(Object.values)));
}
