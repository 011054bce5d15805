export { Columns } from './columns.js';
export { WeakMatrices, type Tilt } from './weak-matrices.js';
