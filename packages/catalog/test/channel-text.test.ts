import { buildChannel, describeChannel, type ChannelDescription } from '@stc/catalog';
import { awgn, dopplerFading, ofdm, rayleigh } from '@stc/channel';
import { withCorrelation, withLineOfSight, withPhaseOffset, withPilots } from '@stc/channel';
import { frameRandom, isInputError, type Channel, type Reception } from '@stc/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function receive(channel: Channel): Reception {
  const sent = Float64Array.from({ length: 48 }, (_, i) => Math.sin(i));
  const open = channel.open({ tx: 2, frameLength: 12, codewordLength: 2, energy: 2 });
  return open.transmit(sent, 0.1, frameRandom(1, 2));
}

it('describes the default as slow fading with two receive antennas', () => {
  const slow = { format: 'stc-channel', version: 1, model: 'slow', rx: 2 };
  expect(describeChannel()).toStrictEqual(slow);
  expect(describeChannel('slow', { rx: undefined, phaseOffset: 0 })).toStrictEqual(slow);
});

it.each<[string, Channel]>([
  ['awgn', awgn({ rx: 2 })],
  ['Fast:RX=3', rayleigh({ rx: 3, fading: 'fast' })],
  ['block:5', rayleigh({ fading: 5 })],
  ['rician:k=10', withLineOfSight(rayleigh(), 10)],
  ['doppler:1e-2, k = 3', withLineOfSight(dopplerFading({ doppler: 0.01 }), 3)],
  ['ofdm:profile=eva,allocation=time', ofdm({ profile: 'eva', allocation: 'time' })],
  ['ofdm:interleave', ofdm({ interleave: true })],
  ['ofdm:ETU,path=waveform,prefix=2', ofdm({ profile: 'etu', path: 'waveform', prefix: 2 })],
  ['ofdm:spread=500,subcarriers=64', ofdm({ profile: { spread: 500 }, subcarriers: 64 })],
  ['ofdm:delays=0/130,powers=0/-3', ofdm({ profile: { delays: [0, 130], powers: [0, -3] } })],
  ['slow:correlation=0.5,rx-correlation=0', withCorrelation(rayleigh(), { tx: 0.5 })],
  [
    'slow:phase-offset=45,estimator=ls,pilots=3,pilot-spacing=4,k=2,txCorrelation=0.3',
    withPhaseOffset(
      withPilots(withLineOfSight(withCorrelation(rayleigh(), { tx: 0.3 }), 2), {
        length: 3,
        spacing: 4,
        estimator: 'ls',
      }),
      45,
    ),
  ],
])(
  '%s is the channel that a program would build, also after a trip through JSON',
  (text, channel) => {
    const stored = JSON.parse(JSON.stringify(describeChannel(text))) as ChannelDescription;
    expect(receive(buildChannel(stored))).toEqual(receive(channel));
  },
);

it('gives one record however the settings are ordered', () => {
  const [a, b] = [
    describeChannel('block:pilots=2,rx=1,length=4'),
    describeChannel('block:4', { rx: 1, pilots: 2 }),
  ];
  expect(JSON.stringify(a)).toBe(JSON.stringify(b));
});

it.each([
  ['fats', /did you mean "fast"/],
  ['rayleigh', /did you mean "slow"/],
  ['', /model is missing/],
  ['constructor', /no model "constructor"/],
  ['block', /length: this field is missing/],
  ['block:0', /length: expected at least 1/],
  ['rician:k=ten', /k: expected a number/],
  ['doppler:0,01', /write 0.5 for a half/],
  ['slow:corelation=0.5', /the nearest is "correlation"/],
  ['slow:k=1,k=2', /k is given twice/],
  ['slow:rx=9', /rx: expected at most 8/],
  ['awgn:correlation=0.5', /gains of the awgn model are given/],
  ['ofdm:eva,spread=3', /spread belongs to the exponential/],
  ['ofdm:exponential', /needs a spread/],
  ['ofdm:delays=0/5', /needs delays.*and powers/],
  ['ofdm:eva,prefix=1', /^Channel "ofdm:eva,prefix=1": A prefix of 1/],
])('refuses "%s"', (text, message) => {
  expect(() => describeChannel(text)).toThrow(message);
});

it('refuses options that contradict the text, and a newer version', () => {
  expect(() => describeChannel('slow:rx=4', { rx: 2 })).toThrow(/has rx 4, but 2 was asked for/);
  expect(() => buildChannel({ model: 'slow', version: 3 as 1 })).toThrow(/stc-channel version 3/);
});

it('answers any text with finite samples or an InputError', () => {
  const model = fc.constantFrom(
    'slow',
    'awgn',
    'block:3',
    'rician:1',
    'doppler:0.1',
    'ofdm',
    'ofdm:eva',
  );
  const key = fc.constantFrom(
    ...'rx k correlation pilots pilot-spacing phase-offset spread spacing prefix subcarriers doppler delays model'.split(
      ' ',
    ),
  );
  const value = fc.constantFrom(...'0 1 -1 2 0.5 64 1e-320 1e300 1e999 x 1/2 true'.split(' '));
  const property = fc.property(
    model,
    fc.array(fc.tuple(key, value), { maxLength: 2 }),
    (name, pairs) => {
      try {
        const text = [name, ...pairs.map((pair) => pair.join('='))].join(',');
        return receive(buildChannel(describeChannel(text))).samples.every(Number.isFinite);
      } catch (error) {
        return isInputError(error);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('reads the entries of a correlation matrix however they are spaced', () => {
  const described = buildChannel({
    model: 'slow',
    txCorrelation: [
      ['1', '0.3  +  0.4*j'],
      ['0.3 - 0.4 i', '+  1'],
    ],
  });
  const tx = [
    [1, [0.3, 0.4]],
    [[0.3, -0.4], 1],
  ];
  expect(receive(described)).toEqual(receive(withCorrelation(rayleigh(), { tx })));
});
