export { polarCode, type PolarCode, type PolarOptions } from './code.js';
export type { PolarDecoder } from './decoder/decoder.js';
export { nrPolar, type NrPolarCode, type NrPolarOptions } from './nr/code.js';
export { reliabilityOrder } from './nr/reliability.js';
