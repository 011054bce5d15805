import { Elimination } from '@stc/core/internal';
import type { ListDecoder } from '@stc/ldpc/internal';
import type { Labels } from './labels.js';

/**
 * The change of a label that changes the bits `seen` of its views by `change`, in as low levels as
 * can be, or nothing if there is none.
 */
function solve(
  { fields, viewsOfLabel }: Labels,
  change: number,
  seen: number,
): Int32Array | undefined {
  const span = new Elimination();
  const pivots = fields
    .flatMap((width, field) =>
      Array.from({ length: width }, (_, k) => [field, 1 << (width - 1 - k)]),
    )
    .filter(([field, bit]) => span.add(viewsOfLabel.share(bit, field, 0) & seen));
  const { rest, tag } = span.reduce(change);
  if (rest !== 0) return undefined;
  const label = new Int32Array(fields.length);
  pivots.forEach(([field, bit], k) => (label[field] ^= (tag >>> k) & 1 ? bit : 0));
  return label;
}

/**
 * Erasure decoding of one codeword: gives it the label that its checks ask for, whatever was
 * received. It takes the one that violates the most checks, and among those the one whose list most
 * probably lacks the right point. Returns whether there was any.
 */
export function fillErasure(decoder: ListDecoder, labels: Labels, members: Int32Array): boolean {
  const steps = decoder.choices.length;
  const suspects = [...decoder.choices.keys()]
    .filter((step) => decoder.unmetAt(step) > 0)
    .sort(
      (a, b) => decoder.unmetAt(b) - decoder.unmetAt(a) || decoder.missing(b) - decoder.missing(a),
    );
  for (const step of suspects) {
    const remedy = decoder.remedy(step);
    const label = remedy && solve(labels, remedy.change, remedy.seen);
    if (!label) continue;
    decoder.amend(step, remedy.change);
    const fields = members.length / steps;
    for (let k = 0; k < fields; k++)
      members[step * fields + k] ^= labels.toMember.field(label, 0, k);
    return true;
  }
  return false;
}
