/**
 * Parts of the codec that other @stc packages build receivers from. This entry point serves those
 * packages, and is no part of the interface for other programs.
 * @module
 */
export { DEFAULT_NODE_BUDGET } from '@stc/sphere-decoder/internal';
export { countWork } from '../detect/measure.js';
export { createModulator } from '../lattice/modulator.js';
export { perReception } from '../per-reception.js';
export { someCodewords } from '../signals/check-signals.js';
export { disturbance } from '../soft/noise.js';
export { openLister } from '../detect/choose.js';
export type { NearestPoints, PointList, PointLister } from '../detect/contracts.js';
