import { buildScheme, transceiverNames, type SchemeDescription } from '@stc/catalog';
import { FAMILIES, familyName, partsOf } from './parts.js';
import type { System } from './plan.js';

const MOST_SYMBOL_BITS = 8;

/** The schemes that a system is compared with, each as a name or the text of a description. */
export function rivalsOf(system: System, kind: string): string[] {
  if (kind === 'uncoded') return [uncodedPeer(system) ?? []].flat();
  if (kind !== 'best') return [];
  const names = Object.values(FAMILIES).map((family) => familyName(family, system));
  return names.filter((name) => name !== system.name);
}

/** The inner code that stands in for a table of codewords on as many antennas. */
export const plainCode = (tx: number): string =>
  tx === 2 ? 'alamouti' : `spatial-multiplexing-${tx}`;

/**
 * The same inner code without an outer code, on the QAM that gives the same rate. There is none for
 * a scheme that is uncoded itself, or when no QAM fits.
 */
function uncodedPeer({ transceiver, tx, bpcu }: System): string | undefined {
  const { description, frameLength } = transceiver;
  const { outer, inner = plainCode(tx) } = partsOf(description);
  if (outer === 'none' && !('partition' in description)) return undefined;

  const plain = buildScheme({ inner, constellation: '4-QAM' } as SchemeDescription);
  const { uses } = plain.signals;
  const [bits, symbols] = [bpcu * uses, (plain.bpcu * uses) / 2];
  const fits = Number.isInteger(bits) && bits >= symbols && bits <= MOST_SYMBOL_BITS * symbols;
  if (!fits || frameLength % uses !== 0) return undefined;

  // Spare bits are spread evenly over the symbols, as in the named codes of odd rate.
  const before = (symbol: number): number => Math.floor((symbol * bits) / symbols);
  const sizes = Array.from({ length: symbols }, (_, i) => 2 ** (before(i + 1) - before(i)));
  const name =
    typeof inner === 'string' &&
    transceiverNames().find(
      (one) =>
        one === `${inner}-${bpcu}bpcu` ||
        (bits % symbols === 0 && one === `${inner}-${sizes[0]}qam`),
    );
  const constellation = sizes.map((size) => `${size}-QAM`);
  const label = typeof inner === 'string' ? `uncoded ${inner}` : 'uncoded';
  return name || JSON.stringify({ name: label, inner, constellation });
}
