import { InputError, LIMITS } from '@stc/core';
import { lookUp, requireInteger, within } from '@stc/core/internal';
import { LIST_HINT } from '../schemes/names.js';
import type { Link } from './form.js';
import { FORMS, type TransceiverDescription } from './registry.js';

const NAMED = Object.fromEntries(FORMS.flatMap(({ named }) => Object.entries(named)));
const FAMILIES = new Map(FORMS.flatMap(({ families = {} }) => Object.entries(families)));

const LINK = /^(\d+)[x×](\d+)-(\d+(?:\.\d+)?)bpcu$/;

/** The links that every family serves. */
const FAMILY_LIMITS = { leastBpcu: 0.5, bpcuPerStream: 6, frameLength: [16, 4096] } as const;

/** The name of every scheme in the catalog, apart from families such as `graph-4x4-8bpcu`. */
export function transceiverNames(): string[] {
  return Object.keys(NAMED);
}

/** What a name stands for. A family chooses its parts for the frame length. */
export function describeName(name: string, frameLength?: number): TransceiverDescription {
  const [prefix] = name.split('-');
  const family = FAMILIES.get(prefix);
  const link = LINK.exec(name.slice(prefix.length + 1));
  if (family && link) {
    const [tx, rx, bpcu] = link.slice(1).map(Number);
    return within(name, () => ({ ...family(checkLink({ tx, rx, bpcu, frameLength })), name, rx }));
  }
  if (family && !Object.hasOwn(NAMED, name)) {
    throw new InputError(
      `Unknown scheme "${name}". A name of this family states the transmit and receive antennas and the rate, as in ${prefix}-2x2-4bpcu. ${LIST_HINT}`,
    );
  }
  return { ...lookUp('scheme', name, NAMED, LIST_HINT)(), name };
}

function checkLink(link: Link): Link {
  const { tx, rx, bpcu, frameLength } = link;
  const { leastBpcu, bpcuPerStream } = FAMILY_LIMITS;
  requireInteger('The number of transmit antennas', tx, 1, LIMITS.antennas);
  requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
  if (frameLength !== undefined) {
    requireInteger('`frameLength`', frameLength, ...FAMILY_LIMITS.frameLength);
  }
  const most = bpcuPerStream * Math.min(tx, rx);
  if (bpcu >= leastBpcu && bpcu <= most) return link;
  throw new InputError(
    `On ${tx}×${rx} antennas the rate must be from ${leastBpcu} to ${most} bpcu, not ${bpcu}.`,
  );
}
