import { test } from 'vitest';
import { DEFAULTS } from '../src/setup/fields.js';
import { clickThrough, LINK_MENUS, PART_MENUS, walk } from './support/menus.js';

const START = { ...DEFAULTS, rivals: 'none' };

test('every choice of every menu works on the page as it opens', () => {
  clickThrough(START, ['named', ...LINK_MENUS, ...PART_MENUS]);
});

test.each(['tarokh-16', 'ungerboeck-8psk-8s', 'bicm-id-ldpc-6bpcu', 'polar-3x2-1bpcu'])(
  'every part can be chosen on %s',
  (scheme) => clickThrough({ ...START, scheme }, PART_MENUS),
);

test('no choice ends in a fault on a long walk through all menus', () => {
  walk(START, { seed: 2, steps: 100 });
});
