export { transposed, type NumericArray, type SparseMatrix } from './arrays/array.js';
export { parseNpy } from './arrays/npy.js';
export {
  arrayFormat,
  readArray,
  readArrays,
  readSparse,
  type ArrayFormat,
  type FoundArray,
  type ReadArrayOptions,
} from './arrays/read-array.js';
export { writeMat, type MatStruct, type MatValue } from './arrays/write-mat.js';
export { isMissing, toComplex, toCount, toNumber } from './tables/cells.js';
export {
  columnNames,
  isNumbering,
  readTables,
  type IsHeader,
  type Table,
} from './tables/read-tables.js';
export { readGrid, type Grid } from './tables/grid.js';
export { plainText, type Row } from './tables/rows.js';
export { arrayWriter, type ArrayLayout } from './write/array-writer.js';
