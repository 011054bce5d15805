import { expect, test } from 'vitest';
import { parseTransceiver } from '../src/text/index.js';

const HEAD = "inner: golden # it's [fine\nconstellation: 16-QAM\n";
const TRELLIS = 'trellis:\n  modulus: 4\n  polynomials: [1, D]\n';

test.each([
  [`partition:\n  chain: golden\n  levels: [0, 3\n${TRELLIS}`, /line 5, column 11: This \[ is not/],
  [`partition: { chain: golden, levels: [0, 3 }\n${TRELLIS}`, /line 3, column 37: This \[ is not/],
  [`partition: { chain: golden, levels: [0, 3]\n${TRELLIS}`, /line 3, column 12: This \{ is not/],
  [`name: "mine\n${TRELLIS}`, /line 3, column 7: This " is not/],
  ['trellis:\n  modulus 4\n  polynomials: [1, D]', /line 4, .*colon after "modulus"/],
  ['trellis:\n  polynomials: [1, D]\n  modulus 4', /line 5, .*colon after "modulus"/],
  ['trellis:\n  modulus 4', /line 4, .*colon after "modulus"/],
  [`frameLength 20\n${TRELLIS}`, /line 3, .*colon after "frameLength"/],
])('%j is refused at the line of the slip', (text, message) => {
  expect(() => parseTransceiver(HEAD + text)).toThrow(message);
});
