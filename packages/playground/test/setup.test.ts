import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildScheme } from '@stc/catalog';
import { formatScheme } from '@stc/catalog/text';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { commandFor } from '../src/setup/command.js';
import { DEFAULTS, FIELD_NAMES, fromAddress, toAddress } from '../src/setup/fields.js';
import { menusFor, partsOf, withPart } from '../src/setup/parts.js';
import { chooseScheme, readFields } from '../src/setup/plan.js';
import { uncodedPeer } from '../src/setup/uncoded.js';

test('any text survives the address', () => {
  const text = fc.string({ unit: 'grapheme' });
  const fields = fc.record(Object.fromEntries(FIELD_NAMES.map((name) => [name, text])));
  fc.assert(
    fc.property(fields, (given) => {
      expect(fromAddress(new URL(`http://page/#${toAddress(given)}`).hash)).toEqual(given);
    }),
    { seed: 1 },
  );
  expect(() => fromAddress('#version=2')).toThrow('version 2');
});

test('every choice in the menus builds, and is then shown as chosen', () => {
  const pick = (description, part) =>
    Object.keys(menusFor(partsOf(description))[part]).map((key) => {
      const picked = chooseScheme(formatScheme(withPart(description, part, key))).description;
      expect(partsOf(picked)[part]).toBe(key);
      return picked;
    });
  const start = chooseScheme(DEFAULTS.scheme).description;
  expect(pick(start, 'constellation')).toHaveLength(4);
  const all = pick(start, 'inner')
    .flatMap((one) => pick(one, 'partition'))
    .flatMap((one) => pick(one, 'trellis'));
  expect(all).toHaveLength(23);
});

test.each([
  ['gst-6bpcu-16s', 'golden-6bpcu'],
  ['gst-5bpcu-4s', 'golden-5bpcu'],
  ['golden-e8-6bpcu', 'golden-6bpcu'],
  ['sst-6bpcu-16s', 'silver-6bpcu'],
  ['tarokh-16', 'alamouti-16qam'],
  ['tarokh-8psk-8s', 'uncoded alamouti'],
  ['ungerboeck-8psk-4s', 'uncoded spatial-multiplexing-1'],
])('%s is compared with %s, at the same rate', (name, expected) => {
  const { scheme } = uncodedPeer(chooseScheme(name));
  expect([scheme.name, scheme.bpcu]).toEqual([expected, buildScheme(name).bpcu]);
});

test('an uncoded scheme is compared with nothing', () => {
  expect(uncodedPeer(chooseScheme('golden-4bpcu'))).toBeUndefined();
});

test.each([
  ['scheme', 'gst-6bpcu-16', 'gst-6bpcu-16s'],
  ['scheme', './mine.js', 'scheme description'],
  ['scheme', 'inner: [', 'line 1'],
  ['scheme', ' '.repeat(200_001), '200000 characters'],
  ['channel', 'mine.js', 'mine.js'],
  ['snr', '0:1e-6:100', '10'],
  ['rx', '0', 'whole number'],
  ['seed', '', 'whole number'],
])('fault %# is laid at the field %s', (name, text, cause) => {
  const { faults, plan } = readFields({ ...DEFAULTS, [name]: text });
  expect([faults, plan]).toEqual([{ [name]: expect.stringContaining(cause) }, undefined]);
});

test.skipIf(process.platform === 'win32')('a name stays text in the copied command', () => {
  const name = `it's $(touch a) \`touch b\` %s \\n\n'; touch c; ' é`;
  const scheme = JSON.stringify({ name, inner: 'alamouti', constellation: '4-QAM' });
  const fields = { ...DEFAULTS, scheme, channel: 'block: 20', snr: '-2, 4' };
  const { plan } = readFields(fields);
  const cwd = mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const script = `stc() { printf '%s|' "$@"; }\n${commandFor(fields, plan, [plan.scheme])}`;
  expect(execFileSync('sh', ['-c', script], { cwd, encoding: 'utf8' })).toContain(
    'simulate|playground-scheme.json|--snr|-2,4|--channel|block: 20|',
  );
  expect(readdirSync(cwd)).toEqual(['playground-scheme.json']);
  expect(JSON.parse(readFileSync(join(cwd, 'playground-scheme.json'), 'utf8')).name).toBe(name);
});
