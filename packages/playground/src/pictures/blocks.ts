import { describeChannel, buildChannel } from '@stc/catalog';
import { tryTo } from '../attempt.js';
import { detectorWords } from '../menus/link.js';
import type { Fields } from '../setup/fields.js';
import { loose, OUTER_CODES, ownDetector, partsOf } from '../setup/parts.js';
import type { System } from '../setup/plan.js';
import { concatenationOf, senderOf, signalsOf } from './parts.js';

/** One box of the block diagram: what it does, what it is, and the size of what leaves it. */
export interface Block {
  readonly role: string;
  readonly name: string;
  readonly size: string;
}

const many = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const rounded = (value: number): number => Number(value.toPrecision(3));

function codeBlocks({ transceiver, open }: System, sentBits: number): Block[] {
  const { description } = transceiver;
  const { outer } = partsOf(description);
  const sender = senderOf(transceiver);
  const concatenation = concatenationOf(transceiver);
  const blocks: Block[] = [];
  if (!transceiver.scheme) {
    const { fieldBits } = loose(loose(description).graph);
    const codeBits = concatenation?.outer.codeBits ?? sentBits;
    blocks.push({
      role: 'Outer code',
      name: fieldBits ? `graph code over GF(${2 ** Number(fieldBits)})` : OUTER_CODES[outer],
      size: `${many(codeBits, 'bit')}, rate ${rounded(open.payloadBits / codeBits)}`,
    });
  }
  if (concatenation) {
    const { interleaver } = concatenation;
    const name = !interleaver.rule
      ? 'as listed'
      : 'seed' in interleaver.rule
        ? 'random'
        : 'by rule';
    blocks.push({ role: 'Interleaver', name, size: many(interleaver.length, 'bit') });
  }
  if (sender && sender.trellis.states > 1) {
    const size = `1 of ${many(sender.signals.labels, 'subset')} for each codeword`;
    blocks.push({ role: 'Trellis', name: many(sender.trellis.states, 'state'), size });
  }
  return blocks;
}

/** The way of one frame, from the payload to the decision. */
export function blocksOf(system: System, fields: Fields): Block[] {
  const { transceiver, open, tx, rx } = system;
  const { frameLength } = transceiver;
  const signals = signalsOf(transceiver);
  const source = signals.kind === 'lattice' ? signals : signals.source;
  const steps = frameLength / signals.uses;
  const symbolBits = source?.constellations.reduce((sum, { bits }) => sum + bits, 0) ?? 0;
  const codewords = `${many(steps, 'codeword')} of ${signals.tx} × ${signals.uses}`;
  const channel = tryTo(() => buildChannel(describeChannel(fields.channel, { rx })));
  const passes = concatenationOf(transceiver)?.passes ?? 1;
  const detector = fields.decoder || ownDetector(transceiver.description);

  const blocks: Block[] = [
    {
      role: 'Payload',
      name: `${rounded(open.payloadBits / frameLength)} bits in a channel use`,
      size: many(open.payloadBits, 'bit'),
    },
    ...codeBlocks(system, symbolBits * steps),
  ];
  if (source) {
    const { constellations, inner } = source;
    const name = [...new Set(constellations.map((one) => one.name))].join(' and ');
    const symbols = constellations.length * steps;
    blocks.push(
      { role: 'Constellation', name, size: many(symbols, 'symbol') },
      { role: 'Inner code', name: inner.name, size: codewords },
    );
  } else blocks.push({ role: 'Signal set', name: 'a table of codewords', size: codewords });
  blocks.push(
    {
      role: 'Channel',
      name: `${tx} → ${many(rx, 'antenna')}${channel ? `, ${channel.name}` : ''}`,
      size: `${rx} × ${frameLength.toLocaleString('en')} samples`,
    },
    {
      role: 'Receiver',
      name: `${detectorWords(detector)} detection${transceiver.scheme ? '' : ', then decoding'}`,
      size: `${many(open.payloadBits, 'bit')}${passes > 1 ? `, after up to ${passes} passes` : ''}`,
    },
  );
  return blocks;
}
