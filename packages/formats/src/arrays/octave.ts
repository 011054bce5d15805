import { InputError } from '@stc/core';
import { damaged, DEEPEST_NESTING, entriesOf, fromColumnOrder, fromPairs } from './array.js';
import type { NumericArray, SparseMatrix, Variable } from './array.js';

/** Each variable, field and cell starts with these two lines. */
export const OCTAVE_VARIABLE = /^[ \t]*[#%] name: *(.*?)\s*\n[ \t]*[#%] type: *(.*?)[ \t\r]*$/im;
const NUMERIC = /^(global )?((float )?(complex )?|u?int\d+ |bool |null_)(matrix|scalar)$/;
const SPARSE = /^(global )?sparse (bool )?matrix$/;
const NUMBER = /^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|Inf|NaN|NA)$/i;

interface Block {
  readonly name: string;
  readonly type: string;
  readonly body: string;
}

function field({ body }: Block, key: string): number | undefined {
  const found = new RegExp(`^[ \\t]*[#%] ${key}: *(\\d+)`, 'm').exec(body.slice(0, 400));
  return found ? Number(found[1]) : undefined;
}

/** An array with `ndims` gives its shape on the next line, and a matrix its rows and columns. */
function shapeOf(block: Block): number[] {
  const lengths = /[#%] ndims: *\d+\s*\n(.*)/.exec(block.body.slice(0, 400))?.[1];
  if (lengths !== undefined) return (lengths.match(/\d+/g) ?? []).map(Number);
  return [field(block, 'rows') ?? 1, field(block, 'columns') ?? 1];
}

function numbersOf(block: Block, needed: number, skipped = 0): Float64Array {
  // Octave ends every line, so a last number without a line end may have lost digits.
  if (!/[)\n]\s*$/.test(block.body.slice(-200))) throw damaged('its last line is not ended');
  const words = (block.body.replace(/^[ \t]*[#%].*/gm, '').match(/[^\s(),]+/g) ?? []).slice(
    skipped,
  );
  if (words.length !== needed) {
    throw damaged(`${block.name} has ${words.length} numbers, and its shape takes ${needed}`);
  }
  return Float64Array.from(words, (word) => {
    if (NUMBER.test(word)) return Number(word.replace(/inf/i, 'Infinity'));
    throw new InputError(`${block.name} holds "${word.slice(0, 40)}", which is no number.`);
  });
}

function readFull(block: Block, shape: readonly number[]): NumericArray {
  const hasAxes = field(block, 'ndims') !== undefined;
  const isComplex = block.type.includes('complex');
  const needed = entriesOf(shape) * (isComplex ? 2 : 1);
  const values = numbersOf(block, needed, hasAxes ? shape.length : 0);
  const array = isComplex ? fromPairs(shape, values) : { shape, real: values };
  return hasAxes ? fromColumnOrder(array) : array;
}

/** Each line has a row, a column and a value. */
function readSparse(block: Block, shape: readonly number[]): SparseMatrix {
  const numbers = numbersOf(block, 3 * (field(block, 'nnz') ?? 0));
  const [rows, columns, values] = [0, 1, 2].map((k) => numbers.filter((_, i) => i % 3 === k));
  return { shape, rows: rows.map((i) => i - 1), columns: columns.map((i) => i - 1), values };
}

/** The arrays in Octave's own text format, also those in its cells and structs. */
export function octaveVariables(text: string): Variable[] {
  const parts = text.split(new RegExp(OCTAVE_VARIABLE, 'gim'));
  const variables: Variable[] = [];
  let at = 1;

  /** Takes the next block with all that it holds. A struct array keeps each field as a cell. */
  function add(pathOf: (name: string) => string, depth = 0, structArray?: string): void {
    if (at >= parts.length) throw damaged('it ends inside a cell or a struct');
    if (depth > DEEPEST_NESTING) throw new InputError('Its cells and structs lie too deep.');
    const block = { name: parts[at++], type: parts[at++], body: parts[at++] };
    const [name, shape, { type }] = [pathOf(block.name), shapeOf(block), block];
    if (type.endsWith('cell')) {
      for (let i = 1; i <= entriesOf(shape); i++) {
        add(
          () => (structArray ? `${structArray}(${i}).${block.name}` : `${name}{${i}}`),
          depth + 1,
        );
      }
    } else if (type.endsWith('struct')) {
      for (let i = 0; i < (field(block, 'length') ?? 0); i++) {
        add((own) => `${name}.${own}`, depth + 1, type.includes('scalar') ? undefined : name);
      }
    } else if (NUMERIC.test(type)) {
      const isLogical = type.includes('bool');
      variables.push({ name, shape, isLogical, read: () => readFull(block, shape) });
    } else if (SPARSE.test(type)) {
      variables.push({ name, shape, readSparse: () => readSparse(block, shape) });
    } else variables.push({ name, holds: `a value of type ${type}` });
  }

  while (at < parts.length) add((name) => name);
  return variables;
}
