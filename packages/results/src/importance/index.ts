export type * from './record.js';
export { ordinaryShare } from './record.js';
