import { requirePositive, shown } from './checks.js';
import type { FrameShape } from '../contracts/channel.js';
import type {
  Decision,
  IncrementalRedundancy,
  OpenTransceiver,
  Transceiver,
} from '../contracts/transceiver.js';
import { InputError, requireFinite, requireInteger } from '../errors.js';
import { LIMITS } from '../limits.js';

/** A user's transceiver, with its fields and all that it returns checked against the contract. */
export function checkedTransceiver(given: Transceiver): Transceiver {
  const { name, tx, rx, bpcu, energy, frameLength, decoders, scheme } = given;
  if (typeof name !== 'string' || name === '') {
    throw new InputError(`A transceiver's name must be text, not ${shown(name)}.`);
  }
  requireInteger(`${name}: tx`, tx, 1, LIMITS.antennas);
  requirePositive(`${name}: bpcu`, bpcu);
  requirePositive(`${name}: energy`, energy);
  requireInteger(`${name}: frameLength`, frameLength, 1, LIMITS.frameLength);
  const isNames = Array.isArray(decoders) && decoders.every((one) => typeof one === 'string');
  if (decoders !== undefined && !(isNames && decoders.length > 0)) {
    throw new InputError(`${name}: decoders must be a list of names, not ${shown(decoders)}.`);
  }
  return {
    ...{ name, tx, rx, bpcu, energy, frameLength, decoders, scheme },
    open(options) {
      if (options.decoder !== undefined && !decoders) {
        throw new InputError(`${name} has a receiver of its own. Leave out \`decoder\`.`);
      }
      requireInteger('The frame length', options.frameLength, 1, LIMITS.frameLength);
      const wanted = { tx, frameLength: options.frameLength, energy };
      return checkedFrames(name, given.open(options), wanted);
    },
  };
}

function checkedFrames(
  name: string,
  open: OpenTransceiver,
  wanted: Omit<FrameShape, 'codewordLength'>,
): OpenTransceiver {
  requireMethods(`${name}: open must return`, open);
  const shape = checkedShape(name, open.shape, wanted);
  const { payloadBits } = open;
  requireInteger(`${name}: payloadBits`, payloadBits, 0, 2 ** 31 - 1);
  const bytes = Math.ceil(payloadBits / 8);
  // Each side works on copies, so that neither can change what the other holds.
  const [sent, payload] = [new Uint8Array(bytes), new Uint8Array(bytes)];
  const samples = new Float64Array(2 * shape.tx * shape.frameLength);
  const samplesName = `${name}: the samples from encodePacked`;
  const copyOf = (packed: Uint8Array): Uint8Array => {
    sent.set(packed.subarray(0, bytes));
    return sent;
  };
  const checkedSamples = (encoded: Float64Array): Float64Array => {
    if (encoded?.length !== samples.length) {
      throw new InputError(
        `${name}: encodePacked must return ${samples.length} numbers (uses × antennas × 2), not ${shown(encoded)}.`,
      );
    }
    requireFinite(samplesName, encoded);
    samples.set(encoded);
    return samples;
  };
  let { hasStatus } = open;
  const checkedDecision = (decision: Decision): Decision => {
    requireDecision(name, decision, bytes);
    const { searchLimitHit = false, status, counters } = decision;
    if ((hasStatus ??= status !== undefined) !== (status !== undefined)) {
      throw new InputError(`${name}: either every decision has a status, or none has.`);
    }
    payload.set(decision.payload);
    payload[bytes - 1] &= 0xff << (-payloadBits & 7);
    return { payload, searchLimitHit, status, counters };
  };
  const { incremental } = open;
  if (incremental) requireMethods(`${name}: incremental must be`, incremental);
  return {
    ...{ shape, payloadBits, hasStatus },
    bitOffsets: checkedOffsets(name, open.bitOffsets, payloadBits),
    encodePacked: (packed) => checkedSamples(open.encodePacked(copyOf(packed))),
    decodePacked: (reception) => checkedDecision(open.decodePacked(reception)),
    incremental: incremental && {
      encodePacked: (packed, turn) =>
        checkedSamples(incremental.encodePacked(copyOf(packed), turn)),
      decodePacked: (reception, turn) => checkedDecision(incremental.decodePacked(reception, turn)),
    },
  };
}

function requireMethods(demand: string, part: IncrementalRedundancy): void {
  for (const method of ['encodePacked', 'decodePacked'] as const) {
    if (typeof part?.[method] === 'function') continue;
    throw new InputError(
      `${demand} an object with the method ${method}, not ${shown(part)} without it.`,
    );
  }
}

function checkedShape(
  name: string,
  shape: FrameShape | undefined,
  wanted: Omit<FrameShape, 'codewordLength'>,
): FrameShape {
  for (const field of ['tx', 'frameLength', 'energy'] as const) {
    if (Math.abs((shape?.[field] ?? NaN) / wanted[field] - 1) < 1e-9) continue;
    throw new InputError(
      `${name}: shape.${field} must be ${wanted[field]}, not ${shown(shape?.[field])}.`,
    );
  }
  const { codewordLength } = shape!;
  requireInteger(`${name}: shape.codewordLength`, codewordLength, 1);
  if (wanted.frameLength % codewordLength === 0) return { ...wanted, codewordLength };
  throw new InputError(
    `${name}: shape.codewordLength is ${codewordLength}, so \`frameLength\` must be a multiple of that, not ${wanted.frameLength}.`,
  );
}

function checkedOffsets(name: string, given: Int32Array, payloadBits: number): Int32Array {
  requireFinite(`${name}: bitOffsets`, given);
  const offsets = Int32Array.from(given);
  const rises = offsets.every((offset, i) => offset === given[i] && !(offset < offsets[i - 1]));
  if (rises && offsets[0] === 0 && offsets.at(-1) === payloadBits) return offsets;
  throw new InputError(
    `${name}: bitOffsets must be whole numbers that rise from 0 to payloadBits, which is ${payloadBits}. It has one entry more than there are codewords.`,
  );
}

function requireDecision(name: string, decision: Decision, bytes: number): void {
  const {
    payload,
    searchLimitHit = false,
    status,
    counters = {},
  } = Object(decision) as Partial<Decision>;
  if (!(payload instanceof Uint8Array && payload.length === bytes)) {
    const found = payload === undefined ? `${shown(decision)} without one` : shown(payload);
    throw new InputError(
      `${name}: decodePacked must return { payload, searchLimitHit }, whose payload is a Uint8Array of ${bytes} bytes with eight bits in each, not ${found}.`,
    );
  }
  if (typeof searchLimitHit !== 'boolean') {
    throw new InputError(
      `${name}: searchLimitHit must be true or false, not ${shown(searchLimitHit)}.`,
    );
  }
  if (status !== undefined && status !== 'verified' && status !== 'failed') {
    throw new InputError(`${name}: a status is "verified" or "failed", not ${shown(status)}.`);
  }
  if (typeof counters !== 'object' || counters === null) {
    throw new InputError(`${name}: counters are numbers by name, not ${shown(counters)}.`);
  }
  for (const [counter, count] of Object.entries(counters)) {
    if (!/^(?!transmissions)[a-z]\w*$/i.test(counter)) {
      throw new InputError(
        `${name}: a counter's name is a word of letters and digits, and "transmissions" is taken, so ${shown(counter)} is none.`,
      );
    }
    if (Number.isFinite(count) && count >= 0) continue;
    throw new InputError(`${name}: the counter ${counter} must be a count, not ${shown(count)}.`);
  }
}
