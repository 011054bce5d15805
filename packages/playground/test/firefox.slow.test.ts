import { describe } from 'vitest';
import { firefoxPath } from '../../../test/support/browser.js';
import { testNothingIsLost } from './support/nothing-lost.js';
import { useBrowser } from './support/site.js';

describe.skipIf(!firefoxPath)('the playground in Firefox', { timeout: 600_000 }, () => {
  testNothingIsLost(useBrowser('firefox', firefoxPath));
});
