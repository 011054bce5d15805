import {
  InputError,
  randomStream,
  unpackBits,
  type Framing,
  type SignalSet,
  type Trellis,
  type TrellisFrame,
} from '@stc/core';
import { asTrellis } from '@stc/trellis';
import type { Codec } from '../codec-types.js';
import { bitsIn } from '../signals/labelling.js';

/** A framing's payload trellis, checked, with the payload bit that each bit of a word carries. */
export interface PayloadMap {
  readonly trellis: Trellis;
  readonly signals: SignalSet;
  readonly frame: TrellisFrame;
  readonly inputBits: number;
  readonly memberBits: number;
  /** `[step][bit of the input, the lowest first]`. −1 where the framing chooses the bit. */
  readonly ofInput: Int32Array;
  /** `[step][bit of the member, the top one first]`. */
  readonly ofMember: Int32Array;
}

/** Random frames that the map must explain. */
const TRIALS = 3;

export function payloadMap(codec: Codec): PayloadMap {
  const { scheme, steps, bitOffsets } = codec;
  const refuse = (cause: string): never => {
    throw new InputError(
      `${scheme.name} has no soft output: its framing "${scheme.framing.name}" ${cause}.`,
    );
  };
  const framing: Framing = scheme.framing.open(scheme.trellis, scheme.signals, steps);
  const offered =
    framing.payloadTrellis?.() ??
    refuse('has no `payloadTrellis`, which says where the payload bits lie');
  const { signals = scheme.signals, frame = framing } = offered;
  const trellis = asTrellis(offered.trellis ?? scheme.trellis);
  const inputBits = 32 - Math.clz32(trellis.inputs - 1);
  const memberBits = bitsIn(signals.memberFields);
  if (frame.steps !== steps || trellis.labels > signals.labels) {
    refuse('has a `payloadTrellis` whose steps or labels do not fit');
  }

  const ofInput = new Int32Array(steps * inputBits).fill(-1);
  const ofMember = new Int32Array(steps * memberBits).fill(-1);
  for (let step = 0; step < steps; step++) {
    const count = bitOffsets[step + 1] - bitOffsets[step];
    const places = offered.places?.(step) ?? Array.from({ length: count }, (_, i) => count - 1 - i);
    const inWord = places.filter((at) => at === at >>> 0 && at < inputBits + memberBits);
    const inMember = places.filter((at) => at < memberBits);
    if (places.length !== count || new Set(inWord).size < count || inMember.length < memberBits) {
      refuse(
        `has a \`payloadTrellis\` whose \`places\` at step ${step} are not ${count} different ` +
          `bits of a word of ${inputBits + memberBits}, with all ${memberBits} of the member`,
      );
    }
    places.forEach((at, i) => {
      if (at < memberBits) ofMember[(step + 1) * memberBits - 1 - at] = bitOffsets[step] + i;
      else ofInput[step * inputBits + at - memberBits] = bitOffsets[step] + i;
    });
  }

  const map = { trellis, signals, frame, inputBits, memberBits, ofInput, ofMember };
  const random = randomStream(1, 'plain');
  const payload = new Uint8Array(Math.ceil(codec.payloadBits / 8));
  for (let trial = 0; trial < TRIALS; trial++) {
    random.fillBytes(payload);
    if (explains(map, unpackBits(payload), codec.encodePacked(payload))) continue;
    refuse('sends other frames than its `payloadTrellis` says');
  }
  return map;
}

/** Whether some path with these payload bits sends these samples. */
function explains(map: PayloadMap, bits: Uint8Array, sent: Float64Array): boolean {
  const { trellis, signals, frame, inputBits, memberBits, ofInput, ofMember } = map;
  const label = new Int32Array(1);
  const member = new Int32Array(signals.memberFields.length);
  const codeword = new Float64Array(sent.length / frame.steps);
  const tolerance = 1e-9 * sent.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let states = new Set(frame.startStates);
  for (let step = 0; step < frame.steps; step++) {
    let at = step * memberBits;
    signals.memberFields.forEach((width, field) => {
      const sources = ofMember.subarray(at, (at += width));
      member[field] = sources.reduce((word, source) => 2 * word + bits[source], 0);
    });
    const sources = ofInput.subarray(step * inputBits, (step + 1) * inputBits);
    const allowed = frame.allowedBranches(step);
    const reached = new Set<number>();
    for (let input = 0; input < trellis.inputs; input++) {
      if (sources.some((source, bit) => source >= 0 && bits[source] !== ((input >> bit) & 1)))
        continue;
      for (const state of states) {
        const branch = state * trellis.inputs + input;
        if (allowed && !allowed[branch]) continue;
        label[0] = trellis.label[branch];
        signals.modulate(label, member, codeword);
        const from = step * codeword.length;
        const isSame = codeword.every((value, i) => Math.abs(value - sent[from + i]) <= tolerance);
        if (isSame) reached.add(trellis.next[branch]);
      }
    }
    states = reached;
  }
  return frame.endStates.some((state) => states.has(state));
}
