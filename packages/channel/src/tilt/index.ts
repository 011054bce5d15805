export { Columns } from './columns.js';
export { TiltedMatrix } from './tilted-matrix.js';
export { WeakMatrices, type Tilt } from './weak-matrices.js';
