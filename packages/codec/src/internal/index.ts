/**
 * Parts of the codec that other @stc packages build receivers from. This entry point serves those
 * packages, and is no part of the interface for other programs.
 * @module
 */
export { DEFAULT_NODE_BUDGET } from '../codec.js';
export { countWork } from '../detect/measure.js';
export { createModulator } from '../lattice/modulator.js';
export { perReception } from '../per-reception.js';
export { requireFrameLength } from '../scheme.js';
export { someCodewords } from '../signals/check-signals.js';
export { disturbance } from '../soft/noise.js';
export { openLister, type PointLister } from '../detect/lists.js';
export type { NearestPoints, PointList } from '@stc/core';
