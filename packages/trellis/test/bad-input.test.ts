import * as trellises from '@stc/trellis';
import { expect, it } from 'vitest';
import { refusal } from './support.js';

const trellis = trellises.poly2trellis(3, [7, 5]);

it.each([
  'convolutionalCode',
  'createBcjr',
  'createViterbi',
  'createViterbiStream',
  'formatFsm',
  'isCatastrophic',
  'terminatedFrame',
  'termination',
  'toMatlabTrellis',
  'truncatedFrame',
])('%s refuses what is not a trellis', (name) => {
  for (const mistake of [undefined, [7, 5], trellises.toMatlabTrellis(trellis)]) {
    expect(() => trellises[name](mistake)).toThrow(refusal(/not a trellis.*fromMatlabTrellis/));
  }
});

it.each(['createViterbi', 'createBcjr'])('%s refuses a number of steps for a frame', (name) => {
  expect(() => trellises[name](trellis, 10)).toThrow(refusal(/needs a frame/));
});
