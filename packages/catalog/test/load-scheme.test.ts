import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildScheme, describeScheme } from '@stc/catalog';
import { loadTransceiver } from '@stc/catalog/node';
import { formatScheme } from '@stc/catalog/text';
import { isInputError, type LatticeSignalSet } from '@stc/core';
import { poly2trellis, ringConvolutional } from '@stc/trellis';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'stc-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function load(name: string, content: string | Uint8Array) {
  const loaded = await loadTransceiver(save(name, content));
  return { ...loaded, scheme: loaded.transceiver.scheme! };
}

async function refusal(loading: Promise<unknown>): Promise<string> {
  const error = await loading.then(
    () => undefined,
    (error: Error) => error,
  );
  expect(isInputError(error), error?.stack).toBe(true);
  return error!.message;
}

const HEAD = 'inner: golden\nconstellation: 16-QAM\n';
const coded = (levels: string, trellis: string) =>
  `${HEAD}partition:\n  chain: golden\n  levels: ${levels}\ntrellis: ${trellis}\n`;
const YAML = coded('[0, 1]', '\n  constraintLength: 3\n  generators: [7, 5]');
const JSON_TEXT = `{
  "inner": "golden", "constellation": "16-QAM",
  "partition": { "chain": "golden", "levels": [0, 1] },
  "trellis": { "constraintLength": 3, "generators": [7, 5] }
}`;

describe('descriptions as people save them', () => {
  it.each<[string, string, string | Uint8Array]>([
    ['JSON', 'json', JSON_TEXT],
    [
      'JSON with comments and a last comma',
      'json',
      `// Mine\n${JSON_TEXT.replace('5] }', '5] }, /* "x" */')} // end`,
    ],
    ['a byte-order mark and CRLF', 'yaml', `\uFEFF${YAML.replaceAll('\n', '\r\n')}`],
    ['tabs', 'yml', YAML.replaceAll('  ', '\t')],
    ['a tab among two spaces', 'yaml', YAML.replace('  ', '\t')],
    [
      'a tab among four spaces',
      'yaml',
      YAML.replaceAll('  ', '    ').replace('    levels', '\tlevels'),
    ],
    ['no-break spaces', 'yaml', YAML.replaceAll(': ', ':\u00a0')],
    ['trailing comments', 'YAML', YAML.replaceAll('\n', ' # note\n')],
    ['UTF-16', 'yaml', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
    ['UTF-16BE', 'json', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le').swap16()],
    ['Windows-1252', 'yaml', Buffer.from(`# Pätzold\n${YAML}`, 'latin1')],
  ])('reads %s', async (_, extension, content) => {
    const { source } = await load(`mine.${extension}`, content);
    expect(source).toEqual({
      description: {
        format: 'stc-scheme',
        version: 2,
        name: 'mine',
        frameLength: 260,
        ...JSON.parse(JSON_TEXT),
      },
    });
  });

  it.each([
    ['[0, 1]', '{ constraintLength: 7, generators: [0171, 0o133] }', poly2trellis(7, [171, 133])],
    ['[0, 2]', '{ modulus: 4, polynomials: [01, 10] }', ringConvolutional(4, ['D', '1'])],
    [
      '[0, 2]',
      '{ modulus: 4, polynomials: [[01, 12], [1, 003]] }',
      ringConvolutional(4, [
        ['D', '1+2D'],
        ['1', '3D^2'],
      ]),
    ],
  ])('keeps the digits of unquoted numerals in %s %s', async (levels, trellis, expected) => {
    expect((await load('a.yaml', coded(levels, trellis))).scheme.trellis).toEqual(expected);
  });

  it('reads anchors and merged fields, and a name with a colon in it', async () => {
    const text = `name: a:b\n<<: { inner: golden }\nconstellation: [&q 4-QAM, *q, *q, *q]`;
    expect((await load('a.yaml', text)).scheme).toMatchObject({ name: 'a:b', bpcu: 4 });
  });

  it('reads a large table in YAML as it reads the same in JSON', async () => {
    const rows = (entry) => Array.from({ length: 4096 }, (_, s) => [entry(s, 0), entry(s, 1)]);
    const trellis = {
      next: rows((s, k) => (2 * s + k) % 4096),
      label: rows((s, k) => (s + k) % 4),
    };
    const description = {
      ...describeScheme('gst-5bpcu-4s'),
      partition: { chain: 'golden', levels: [0, 1] },
      trellis,
    };
    const yaml = formatScheme(description);
    expect(yaml.length).toBeGreaterThan(100_000);
    expect((await load('a.yaml', yaml)).source).toEqual({ description });
    expect((await load('a.json', JSON.stringify(description))).source).toEqual({ description });
  });

  it('keeps the zeros of unquoted vectors and names', async () => {
    const { scheme } = await load(
      'a.yaml',
      `name: 007\n${HEAD}partition: { chain: [[00000001, 10000000, [0, 1, 0, 0, 0, 0, 0, 0]]], levels: [0, 0] }`,
    );
    const { sublatticeVectors } = (scheme.signals as LatticeSignalSet).partition!;
    expect(sublatticeVectors.map((v) => v.join(''))).toEqual(['00000001', '10000000', '01000000']);
    expect(scheme.name).toBe('007');
  });

  it('reads complex entries in each spelling, and reports the normalisation', async () => {
    const { scheme } = await load(
      'a.yaml',
      'constellation: 4qam\ninner:\n  dispersion:\n    - [[1, -j, 1e0 - 2i]]\n    - [[[0, 1], 0.0+2j, "-2"]]',
    );
    const { scale, dispersion } = (scheme.signals as LatticeSignalSet).inner;
    expect(scale).toBeCloseTo(Math.sqrt(2 / 16), 15);
    expect(Array.from(dispersion, (x) => x / scale)).toEqual([
      1, 0, 0, -1, 1, -2, 0, 1, 0, 2, -2, 0,
    ]);
  });

  it.each([
    ['code.fsm', '2 4 4\n0 2 0 2 1 3 1 3\n0 3 3 0 2 1 1 2\nThe (7,5) code'],
    [
      'code.json',
      '{"numInputSymbols":2,"numOutputSymbols":4,"numStates":4,"nextStates":[[0,2],[0,2],[1,3],[1,3]],"outputs":[[0,3],[3,0],[2,1],[1,2]]}',
    ],
  ])('inlines %s, so that the stored description needs no file', async (name, content) => {
    const trellisPath = save(`deep/er/${name}`, content);
    const { source } = await load('deep/a.yaml', coded('[0, 1]', `{ file: er/${name} }`));
    rmSync(trellisPath);
    const { description } = JSON.parse(JSON.stringify(source));
    expect(buildScheme(description).trellis).toEqual(poly2trellis(3, [7, 5]));
  });
});

describe('a wrong description', () => {
  it.each([
    ['', /is empty/],
    ['- 1', /expected a set of fields, not a list/],
    ['inner: [golden', /line 1, column/],
    [`${HEAD}inner: silver`, /line 3.*unique/],
    [`${HEAD}---\n${HEAD}`, /one description/],
    ['inner:golden', /line 1, column 7: Put a space after the colon of "inner:"/],
    ['inner: golden\nconstellation:16-QAM', /line 2, .*after the colon of "constellation:"/],
    [`${HEAD}partition:\n  chain:golden\n  levels:[0, 0]`, /line 4, .*colon of "chain:"/],
    [`${HEAD}partition: { chain:golden, levels: [0, 0] }`, /line 3, .*colon of "chain:"/],
    [`\`\`\`yaml\n${HEAD}\`\`\``, /line 1, .*code fence/],
    [`inner: ${'['.repeat(50_000)}`, /line 1, .*nested too deeply/],
    ['['.repeat(60_000) + ']'.repeat(60_000), /expected a set of fields/],
    ['inner: &loop [*loop]', /aliases/],
    [
      [...Array(40).keys()]
        .map((k) => `a${k}: &a${k} [${k ? `*a${k - 1}, *a${k - 1}` : 0}]`)
        .join('\n'),
      /aliases/,
    ],
    [`${HEAD}version: 3`, /stc-scheme version 3, but/],
    ['format: stc-results', /format: expected "stc-scheme", not "stc-results"/],
    ['inner: golden', /constellation: this field is missing; expected a name such as "16-QAM"/],
    [`${HEAD}trelis: {}`, /unknown field "trelis".*"trellis"/],
    [
      'inner: goldn\nconstellation: 4-QAM',
      /inner: Unknown inner code "goldn". Did you mean "golden"/,
    ],
    ['inner: constructor\nconstellation: 4-QAM', /Unknown inner code/],
    ['inner: golden\nconstellation: 17-QAM', /constellation: .*Did you mean "16-QAM"/],
    ['inner: golden\nconstellation: [4-QAM, 4-QAM]', /4 symbols/],
    ['constellation: 4-QAM\ninner: { dispersion: [[[1]], [[2]]] }', /inner: .*not one-to-one/],
    [
      'constellation: 4-QAM\ninner: { dispersion: [[[1]], [[x]]] }',
      /inner: "x" is not a complex number/,
    ],
    [
      'constellation: 4-QAM\ninner: { dispersion: [[[1]], [[.nan]]] }',
      /inner.dispersion\[1\]\[0\]\[0\]: expected a number/,
    ],
    [`${HEAD}frameLength: 1e9`, /frameLength: expected at most 1048576/],
    [`${HEAD}partition: { chain: golden, levels: [0, 2] }`, /trellis: this field is missing/],
    [`${HEAD}partition: { chain: golden, levels: 2 }`, /partition.levels: expected two levels/],
    [`${HEAD}partition: { chain: [[11, 11]], levels: [0, 0] }`, /partition: .*not nested/],
    [
      `${HEAD}partition: { chain: [[12]], levels: [0, 0] }`,
      /partition.chain\[0\]\[0\]: expected 0s and 1s/,
    ],
    [`${HEAD}trellis: { modulus: 4, polynomials: [D] }`, /partition: this field is missing/],
    [coded('[0, 9]', '{ modulus: 4, polynomials: [D] }'), /partition: .*0 to 4, not 9/],
    [
      coded('[0, 3]', '{ modulus: 4, polynomials: [1, D] }'),
      /trellis has 16, but the signal set has 64/,
    ],
    [coded('[0, 2]', '{ polynomials: [1, D] }'), /trellis.modulus: this field is missing/],
    [
      coded('[0, 2]', '{ modulus: 4, polynomial: [1, D] }'),
      /trellis: unknown field "polynomial".*"polynomials"/,
    ],
    [coded('[0, 2]', '{ modulus: 4, polynomials: [[0, 1], [1, 2]] }'), /trellis: .*as text/],
    [coded('[0, 2]', '{ modulus: 4, polynomials: [1, D^16] }'), /trellis: .*states.*65536/],
    [coded('[0, 1]', '{ constraintLength: 4, generators: [13, 18] }'), /trellis: .*octal.*18/],
    [
      coded('[0, 1]', '{ next: [[0, 1]], label: [[0, x]] }'),
      /trellis.label\[0\]\[1\]: expected a number/,
    ],
    [coded('[0, 1]', '{ file: none.fsm }'), /trellis.file: .*none.fsm: there is no such file/],
    [coded('[0, 1]', 'code.fsm'), /trellis: .*file: code.fsm/],
    ['psk: 4\ngeneratorTable: 02 20 / 01 50', /generatorTable: .*0 to 3, not 5/],
    [coded('[0, 1]', '{ next: [[1, 1], [1, 1]], label: [[0, 1], [2, 3]] }'), /no tail/],
    [
      'signals: tarokh-16\ntrellis: tarokh-16\nframing: terminate',
      /framing: .*Did you mean "terminated"/,
    ],
  ])('case %# is refused with the file, the field and the cause', async (text, cause) => {
    const message = await refusal(load('wrong.yaml', text));
    expect(message).toContain('wrong.yaml');
    expect(message).toMatch(cause);
  });

  it.each([
    ['gst-6bcpu-16s', /Did you mean "gst-6bpcu-16s"/],
    ['toString', /Unknown scheme/],
    ['none.yaml', /no such file/],
    ['code.fsm', /goes in a description/],
  ])('the argument %s is refused', async (argument, cause) => {
    expect(await refusal(loadTransceiver(argument))).toMatch(cause);
  });
});

describe('a module outside the installation', () => {
  const IMPORT = "import { buildScheme, describeScheme } from '@stc/catalog';\n";
  const hashOf = (code) => createHash('sha256').update(code).digest('hex');
  const MAKE = "buildScheme({ inner: 'silver', constellation: '4-QAM' })";

  it.each([
    [
      'default.ts',
      `${IMPORT}import '@stc/sphere-decoder';\nconst n: number = await 1;\nexport default ${MAKE};`,
    ],
    ['named.mjs', `${IMPORT}export const other = 1, mine = ${MAKE};`],
    [
      'chosen.js',
      `\uFEFF${IMPORT}export const rival = buildScheme('golden-8bpcu'), scheme = ${MAKE};`,
    ],
    ['common.cjs', `const { buildScheme } = require('@stc/catalog');\nmodule.exports = ${MAKE};`],
    ['parted.ts', "export { part as default } from './part.js';"],
  ])('%s gives its scheme, and only its hash is stored', async (name, code) => {
    save('part.ts', `${IMPORT}export const part = ${MAKE};`);
    const { scheme, source, modulePath } = await load(name, code);
    expect(scheme).toMatchObject({ name: name.split('.')[0], bpcu: 4 });
    expect(source).toEqual({ module: { name, sha256: expect.stringMatching(/^\w{64}$/) } });
    expect(modulePath).toBe(join(folder, name));
  });

  it('has one hash under either line end', async () => {
    const unix = `${IMPORT}export default ${MAKE};\n`;
    const windows = unix.replaceAll('\n', '\r\n');
    for (const code of [unix, windows]) {
      const { source } = await load('ends.ts', code);
      expect(source.module.sha256).toBe(hashOf(unix));
    }
  });

  it('changes its hash with a file that it imports, however deep', async () => {
    save('near.ts', "export { size } from './far';");
    const code = `${IMPORT}import { size } from './near.js';
      export default buildScheme({ inner: 'silver', constellation: size + '-QAM' });`;
    const loaded = [];
    for (const size of [4, 16]) {
      save('far.ts', `export const size = ${size};`);
      loaded.push(await load('deep.ts', code));
    }
    expect(loaded.map(({ scheme }) => scheme.bpcu)).toEqual([4, 8]);
    expect(loaded[0].source).not.toEqual(loaded[1].source);
  });

  it('may have a CommonJS helper that requires our packages', async () => {
    save('helper.cjs', "exports.points = require('@stc/core').qam(4);");
    const code = `import { uncoded } from '@stc/codec'; import { golden } from '@stc/golden';
      import { points } from './helper.cjs';
      export default uncoded({ inner: golden, constellation: points });`;
    expect((await load('helped.ts', code)).scheme.bpcu).toBe(4);
  });

  it.each([
    ['export default 1;', /exports no scheme/],
    [`${IMPORT}export const a = ${MAKE}, b = ${MAKE};`, /several schemes \(a, b\)/],
    ['throw new Error("my own fault");', /failed to load: my own fault/],
    ['\nexport default (;', /Unexpected token.*:2:/],
    ["import './none.js';", /none\.js/],
    [`${IMPORT}export default buildScheme('silver');`, /failed to load: Unknown scheme/],
  ])('%j is refused in one line', async (code, cause) => {
    const message = await refusal(load('wrong.ts', code));
    expect(message).toMatch(/^[^\n]*wrong\.ts[^\n]*$/);
    expect(message).toMatch(cause);
  });
});
