import { loadTransceiver } from '@stc/catalog/node';
import { uncoded } from '@stc/codec';
import { InputError, type Scheme, type Transceiver } from '@stc/core';
import type { Concatenated, GraphCoded } from '@stc/iterative';

/** A system that `--scheme` names, and the scheme whose codewords it sends. */
export async function loadInput(
  argument: string,
  frameLength?: number,
): Promise<{ system: Transceiver; scheme: Scheme }> {
  const { transceiver: system } = await loadTransceiver(argument, { frameLength });
  const { scheme, parts } = system as Partial<Concatenated | GraphCoded>;
  if (scheme) return { system, scheme };
  if (parts && 'outer' in parts) return { system, scheme: parts.inner };
  if (parts?.constellation) {
    return { system, scheme: uncoded({ inner: parts.inner, constellation: parts.constellation }) };
  }
  throw new InputError(
    `Outage needs a set of codewords, and ${system.name} states none. Give --scheme the scheme that it is built on.`,
  );
}
