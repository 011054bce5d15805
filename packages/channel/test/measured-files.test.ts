import { readFileSync } from 'node:fs';
import { ergodicCapacity, measured, readMeasurements } from '@stc/channel';
import { onWarning } from '@stc/core';
import { describe, expect, it } from 'vitest';

/** Reads a file of fixtures/stored, or text, or bytes. */
async function read(source, options = {}) {
  const isFile = /^[\w-]+\.\w+$/.test(source);
  const bytes = isFile
    ? readFileSync(new URL(`fixtures/stored/${source}`, import.meta.url))
    : Buffer.from(source);
  const warnings = [];
  const stop = onWarning((message) => warnings.push(message));
  const { gains, ...rest } = await readMeasurements(bytes, options).finally(stop);
  return { ...rest, gains: Array.from(gains), warnings };
}

/** An array whose entries count up in the order of the file, as real parts. */
function npy(shape, descr = '<c8') {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape},), }`.padEnd(
    118,
  );
  const step = descr === '<c8' ? 2 : 1;
  const values = new Float32Array(shape.reduce((a, b) => a * b, step));
  const data = Buffer.from(values.map((_, i) => (i % step ? 0 : i / step)).buffer);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\0v\0${header}`, 'latin1'), data]);
}

const realParts = ({ gains }) => gains.filter((_, i) => i % 2 === 0);
/** The matrix (1, j; j, 1), which all the stored files hold. */
const UNITARY = [1, 0, 0, 1, 0, 1, 1, 0];

describe('channels as people store them', () => {
  it.each([
    ['plain.npy', 'n/rx/tx'],
    ['h.npz', 'n/rx/tx'],
    ['h.mat', 'rx/tx/n'],
    ['sionna-axes.npy', 'n/n/rx/n/tx/path/n'],
  ])('%s is read, and says how', async (file, axes) => {
    const { gains, note, warnings } = await read(file);
    expect([gains, warnings]).toEqual([Array(4).fill(UNITARY).flat(), []]);
    expect(note).toContain(`4 matrices of 2 rx × 2 tx (axes=${axes})`);
  });

  it("reads MIMOChannel's layout when it is named, or when `rx` leaves no other", async () => {
    for (const options of [{ axes: 'n/n/tx/rx' }, { rx: 4 }]) {
      const named = await read('mimochannel-axes.npy', options);
      expect(named).toMatchObject({ rx: 4, tx: 2, warnings: [] });
      expect(named.gains.slice(0, 16)).toEqual([...UNITARY, ...UNITARY]);
    }
  });

  it.each([
    ['mimochannel-axes.npy', 'n/n/rx/tx', 'n/path/tx/rx'],
    ['octave.txt', 'rx/tx', 'n/rx+tx'],
    ['paths.mat', 'rx/tx/n/n', 'rx/tx/path/n'],
    ['cir.npy', 'n/n/rx/n/tx/n/n', 'n/n/rx/n/tx/path/n'],
    ['rt2.npy', 'n/rx/n/tx/n/n', 'n/rx/n/tx/path/n'],
  ])('%s is refused, as it may be %s or %s', async (file, ...meanings) => {
    for (const axes of meanings) await expect(read(file)).rejects.toThrow(`axes=${axes} (`);
  });

  it("adds up Sionna's paths as NumPy does", async () => {
    const { gains } = await read('cir.npy', { axes: 'n/n/rx/n/tx/path/n' });
    expect(gains).toEqual((await read('cirsum.npy')).gains.map((gain) => expect.closeTo(gain, 12)));
  });

  // The last column is the gain from transmit antenna 2 to receive antenna 1 in the last matrix, by SciPy.
  it.each([
    ['paths.mat', { axes: 'rx/tx/path/n' }, 100, [1.59084, 0.544288]],
    ['rt.npy', {}, 64, [-0.51072, -0.232611]],
    ['rt2.npy', { axes: 'n/rx/n/tx/n/n' }, 160, [0.902705, 0.608101]],
    ['two-parts.mat', {}, 200, [-0.038427, -0.743104]],
    ['two-parts.mat', { variable: 'H_real+H_imag' }, 200, [-0.038427, -0.743104]],
    ['users.mat', {}, 160, [-0.067325, 0.286717]],
    ['users.mat', { variable: 'dataset{1}.user{i}.channel' }, 160, [-0.067325, 0.286717]],
    ['users.mat', { variable: 'dataset.user{20}.channel' }, 8, [-0.067325, 0.286717]],
  ])('%s with %j gives %i matrices', async (file, options, count, [re, im]) => {
    const { rx, tx, gains } = await read(file, options);
    expect([rx, tx, gains.length / 8]).toEqual([2, 2, count]);
    expect(gains.slice(-6, -4)).toEqual([expect.closeTo(re, 5), expect.closeTo(im, 5)]);
  });

  it("refuses Intel's layout with the axes that read it", async () => {
    await expect(read('intel-axes.npy')).rejects.toThrow('axes=tx/rx/n (Intel');
    const { gains } = await read('intel-axes.npy', { axes: 'tx/rx/n' });
    expect(gains).toEqual(Array(30).fill(UNITARY).flat());
  });

  it('leaves a row of zeros out of the mean power, with a warning', async () => {
    const matrices = await read('padded.npy', { axes: 'n/rx/tx' });
    const warnings = [];
    const stop = onWarning((message) => warnings.push(message));
    const channel = measured(matrices);
    stop();
    const [{ capacity }] = ergodicCapacity({ channel, tx: 2, snrDb: [10], samples: 100 });
    expect(capacity).toBeCloseTo(2 * Math.log2(11), 6);
    expect(warnings.join()).toContain('receive antenna 3');
  });

  it('follows a header that names the transmit antenna first', async () => {
    expect(await read('txrx.csv')).toMatchObject({ gains: [1, 0, 0, 0, 1, 0, 0, 0], warnings: [] });
  });
});

describe('a NumPy array without names', () => {
  it.each([[[1, 2, 2]], [[2, 2, 2]], [[50, 4, 2]], [[10, 64, 2, 2]]])(
    'of shape %j is a stack of matrices',
    async (shape) => expect(await read(npy(shape))).toMatchObject({ rx: shape.at(-2), tx: 2 }),
  );

  it.each([[[2, 4, 4]], [[2, 2, 500]], [[2, 2, 6, 100]], [[100, 2, 2, 4]], [[100, 2, 2, 64]]])(
    'of shape %j is refused, and paths are among its meanings',
    (shape) => expect(read(npy(shape))).rejects.toThrow(/axes=\S*path/),
  );
});

describe('named axes', () => {
  it.each([
    [[2, 2, 3], 'n/rx/tx', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
    [[2, 2, 3], 'n/tx/rx', [0, 3, 1, 4, 2, 5, 6, 9, 7, 10, 8, 11]],
    [[2, 2, 3], 'rx/tx/n', [0, 3, 6, 9, 1, 4, 7, 10, 2, 5, 8, 11]],
    [[2, 2, 3], 'n/rx/n', [0, 3, 1, 4, 2, 5, 6, 9, 7, 10, 8, 11]],
    [[2, 6], 'n/tx+rx', [0, 2, 4, 1, 3, 5, 6, 8, 10, 7, 9, 11]],
    [[2, 2, 3], 'rx/tx/path', [3, 12, 21, 30]],
    [[2, 2, 3], 'path/rx/path', [24, 42]],
    [[2, 2], 'tx/rx/n', [0, 2, 1, 3]],
  ])('of shape %j as %s', async (shape, axes, expected) => {
    expect(realParts(await read(npy(shape), { axes }))).toEqual(expected);
  });

  it('may put the two parts anywhere', async () => {
    const { gains } = await read(npy([2, 1, 2], '<f4'), { axes: 'part/rx/tx' });
    expect(gains).toEqual([0, 2, 1, 3]);
  });

  it.each([
    ['n/rx', 'names 2 axes, and the array has 3'],
    ['n/rx/rx', '"rx" twice'],
    ['n/rx/antenna', 'has "antenna"'],
    ['rx/n/tx', '9 antennas'],
    ['n/rx/part', 'in a real array'],
  ])('%s is refused by cause', (axes, cause) =>
    expect(read(npy([9, 2, 2]), { axes })).rejects.toThrow(cause),
  );
});

describe('a table', () => {
  it.each([
    ['rx1_tx1 I,rx1_tx1 Q,rx2_tx1 I,rx2_tx1 Q\n1,2,3,4'],
    ['h11,,h21,\nre,im,re,im\n1,2,3,4'],
    ['T0R1,T0R0\n3+4j,1+2j'],
  ])('with the header of %j needs no warning', async (text) => {
    expect(await read(text)).toEqual({ rx: 2, tx: 1, gains: [1, 2, 3, 4], warnings: [] });
  });

  it.each([
    ['a,b,c,d\n1j,2j,3j,4j', 'The header "a,b,c,d"', { axes: 'n/tx+rx' }],
    ['# a,b,c,d\n1j,2j,3j,4j', 'The header "a,b,c,d"', { axes: 'n/rx+tx' }],
    ['h11,h21,scale\n1j,2j,0.5', 'ignore=scale', { ignore: ['scale'] }],
  ])('%j names what it does not use, until that is settled', async (text, warning, options) => {
    expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)]);
    expect((await read(text, options)).warnings).toEqual([]);
  });

  it('names a line of words among the matrices, and refuses a second header', async () => {
    expect((await read('1j,2j\nlost\n3j,4j')).warnings.join()).toContain('Line 2 ("lost")');
    await expect(read('h11,h21\n1j,2j\nh21,h11\n1j,2j')).rejects.toThrow('Line 3 names other');
  });
});
