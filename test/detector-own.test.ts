import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec, defineScheme, detectorFor, linearModel, type CodecOptions } from '@stc/codec';
import { frameRandom, onWarning, randomStream, type Detector, type Scheme } from '@stc/core';
import { describe, expect, it } from 'vitest';
import example from '../examples/detector.js';
import { randomBits } from './support/frames.js';

/** Decodes the same noisy frames on every call, each as the channel hands it over. */
function decisions(scheme: Scheme, options: CodecOptions, snrDb = 6) {
  const codec = createCodec(scheme, { frameLength: 8 * scheme.signals.uses, ...options });
  const channel = rayleigh({ fading: 'fast' }).open(codec.shape);
  const random = randomStream(3);
  return Array.from({ length: 6 }, (_, frame) => {
    const bits = randomBits(random, codec.payloadBits);
    const n0 = noiseVariance(snrDb, scheme);
    const decoded = codec.decode(channel.transmit(codec.encode(bits), n0, frameRandom(1, frame)));
    return { ...decoded, isWrong: decoded.bits.join() !== bits.join() };
  });
}

/** `ml`, with some of its members replaced. */
const changed = (members: object): Detector => ({
  name: 'mine',
  open(setup) {
    const { receive, detect } = detectorFor('ml').open(setup);
    return { receive, detect, ...members };
  },
});

it.each([
  ['golden-10bpcu', 6],
  ['gst-5bpcu-4s', 6],
  ['tarokh-4psk-8s', 0],
  ['ungerboeck-8psk-4s', -2],
])('the example decides as ml does under %s', (name, snrDb) => {
  const exact = decisions(buildScheme(name), {}, snrDb);
  expect(exact.some(({ isWrong }) => isWrong)).toBe(true);
  expect(decisions(buildScheme(name), { decoder: example }, snrDb)).toEqual(exact);
});

it("a signal set's own detector is its ml, and may build on the default", () => {
  const scheme = buildScheme('gst-5bpcu-4s');
  let opened = 0;
  const detector: Detector = {
    name: 'mine',
    open: (setup) => (opened++, detectorFor('ml').open(setup)),
  };
  const own = defineScheme({ ...scheme, signals: { ...scheme.signals, detector } });
  expect(decisions(own, {})).toEqual(decisions(scheme, {}));
  expect(opened).toBe(1);
});

it("reports a detector's own nodes and limits", () => {
  const decoder = changed({ nodes: [1, 2, 3, 4, 5, 6, 7, 8], limitHits: 1 });
  const [first] = decisions(buildScheme('golden-4bpcu'), { decoder, work: true });
  expect(first).toMatchObject({ nodes: 36, maxNodes: 8, searchLimitHit: true });
});

it.each(['golden-4bpcu', 'gst-5bpcu-4s'])(
  'a detector that finds nothing loses frames of %s',
  (name) => {
    const results = decisions(
      buildScheme(name),
      { decoder: changed({ detect: () => Infinity }) },
      60,
    );
    expect(results.map(({ isWrong }) => isWrong)).toEqual(Array(6).fill(true));
  },
);

const writes = (value: number, cost: unknown) => (_: number, __: number, member: Int32Array) => {
  member.fill(value);
  return cost;
};

const lists = (member: unknown, cost: number) =>
  changed({
    detect: undefined,
    list: (_: number, __: number, add: (member: unknown, cost: number) => void) =>
      add(member, cost),
  });

const estimates = (mean: number, variance: number) =>
  changed({
    detect: undefined,
    estimate: (_: number, means: Float64Array, variances: Float64Array) => {
      means.fill(mean);
      variances.fill(variance);
    },
  });

it.each([
  [{ name: 'mine' }, /an object with a function open/],
  [{ name: 'mine', open: async () => ({}) }, /"mine": open must .* not a promise/],
  [
    changed({ detect: undefined }),
    /open must return an object with a function detect, list or estimate/,
  ],
  [changed({ receive: async () => {} }), /receive must .* not a promise/],
  [changed({ detect: () => 1 }), /detect must write its member/],
  [changed({ detect: writes(0, NaN) }), /detect must give a number as a cost, not NaN/],
  [changed({ detect: writes(0, undefined) }), /cost, not undefined/],
  [changed({ detect: writes(256, 1) }), /a member from 0 to 255, not 256/],
  [changed({ list: 3 }), /list must be a function/],
  [lists([0], NaN), /list must give a number as a cost, not NaN/],
  [lists(0, 1), /list must give a member, which is an array/],
  [changed({ detect: undefined, list: () => [] }), /list must hand its points to add/],
  [estimates(NaN, 1), /estimate must write finite means/],
  [estimates(0, -1), /estimate must write variances of at least 0, not -1/],
  [changed({ limitHits: true }), /limitHits must give a count/],
])('refuses the wrong detector %#', (decoder, message) => {
  expect(() => decisions(buildScheme('gst-5bpcu-4s'), { decoder })).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

describe.each(['silver-6bpcu', 'gst-7bpcu-4s', 'perfect-3x3-8hex', 'tarokh-16'])(
  'the model of %s',
  (name) => {
    const scheme = buildScheme(name);
    const { signals } = scheme;
    const codec = createCodec(scheme, { frameLength: 8 * signals.uses });
    const random = randomStream(5);
    const labels = new Int32Array(8).map(() => random.uniform() * signals.labels);
    const fields = signals.memberFields.length;
    const members = new Int32Array(8 * fields).map(
      (_, i) => random.uniform() * 2 ** signals.memberFields[i % fields],
    );
    const sent = new Float64Array(2 * signals.tx * codec.frameLength);
    signals.modulate(labels, members, sent);
    const reception = rayleigh({ rx: 3, fading: 'fast' })
      .open(codec.shape)
      .transmit(sent, 0, frameRandom(1, 0));
    const model = linearModel({ signals, steps: 8, ...reception });

    it('has y = G u without noise, and leads from points back to members', () => {
      model.receive(reception);
      labels.forEach((label, step) => {
        const member = members.subarray(step * fields, (step + 1) * fields);
        const u = model.toPoint(label, member);
        const faded = model.matrix(step).map((row) => row.reduce((sum, g, j) => sum + g * u[j], 0));
        expect(faded).toEqual(model.received(step).map((y) => expect.closeTo(y, 10)));
        expect(model.cost(step, u)).toBeLessThan(1e-20);
        const found = new Int32Array(fields);
        expect(
          model.toMember(
            u.map((x) => x + 0.1),
            label,
            found,
          ),
        ).toEqual(u);
        expect(found).toEqual(member);
      });
    });

    it('has boxes that hold as many points as a label has members', () => {
      const sizes = model.boxes(0).map((box) => box.reduce((size, { length }) => size * length, 1));
      const bits = signals.memberFields.reduce((sum, width) => sum + width);
      expect(sizes.reduce((sum, size) => sum + size)).toBe(2 ** bits);
    });
  },
);

it('warns of an unknown option, with the nearest name', () => {
  const said: string[] = [];
  const stop = onWarning((message) => said.push(message));
  decisions(buildScheme('golden-4bpcu'), { decodr: 'zf' } as CodecOptions);
  stop();
  expect(said).toEqual([expect.stringMatching(/createCodec .* "decodr".* Did you mean decoder\?/)]);
});
