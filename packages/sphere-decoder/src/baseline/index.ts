export { baselineDecode, type BaselineDecodeOptions } from './baseline-decode.js';
export { createBaselineDetector } from './baseline-detector.js';
export type { BaselineDetector, BaselineName, BaselineOptions } from './contracts.js';
