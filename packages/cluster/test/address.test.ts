import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { parseAddress } from '../src/redis/address.js';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['redis://head', { name: 'head:6379', host: 'head', port: 6379, db: 0, secure: false }],
  [' REDISS://ann:a%2Fb@head:7000/3\n', { username: 'ann', password: 'a/b', db: 3, secure: true }],
  ['redis://:p@ss@head/', { username: undefined, password: 'p@ss', host: 'head' }],
  ['redis://lone@head', { username: undefined, password: 'lone' }],
  ['redis://[::1]:7000', { name: '[::1]:7000', host: '::1' }],
])('reads %j', (url, parts) => {
  expect(parseAddress(url)).toMatchObject(parts);
});

it('takes the password from the environment when the URL has none', () => {
  vi.stubEnv('STC_REDIS_PASSWORD', 'quiet');
  expect(parseAddress('redis://ann:@head')).toMatchObject({ username: 'ann', password: 'quiet' });
  expect(parseAddress('redis://:loud@head').password).toBe('loud');
});

it.each([
  '',
  'head:6379',
  'http://:hunter2@head',
  'redis://',
  'redis://:hunter2',
  'redis://:hunter2@head:99999',
  'redis://ann:12/hunter2@head',
  'redis://ann:12#hunter2@head',
  'redis://:hunter2%@head',
  'redis://head?password=hunter2',
])('refuses %j without quoting it', (url) => {
  expect(() => parseAddress(url)).toThrow(
    expect.objectContaining({
      name: 'InputError',
      message: expect.stringMatching(/^The Redis URL must(?!.*hunter2)/),
    }),
  );
});

it('reads back any password that is percent-encoded', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (password) => {
    const address = parseAddress(`redis://:${encodeURIComponent(password)}@head`);
    expect(address).toMatchObject({ password, name: 'head:6379' });
  });
  fc.assert(property, { seed: 1 });
});
