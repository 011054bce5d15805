import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadTransceiver } from '../src/node/index.js';

test.each([
  ["import h from './h.cjs'; const c = h.c;", 'module.exports = { c: qam(4) };'],
  ["import c from './h.cjs';", 'module.exports = qam(4);'],
  ["import * as h from './h.cjs'; const c = h.c;", 'exports.c = qam(4);'],
])('%s takes what a CommonJS file exports, outside any project', async (imports, exports) => {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'h.cjs'), `const { qam } = require('@stc/core'); ${exports}`);
  writeFileSync(
    join(folder, 's.ts'),
    `import { uncoded } from '@stc/codec'; import { golden } from '@stc/golden'; ${imports}
     export default uncoded({ inner: golden, constellation: c });`,
  );
  expect((await loadTransceiver(join(folder, 's.ts'))).transceiver.bpcu).toBe(4);
});
