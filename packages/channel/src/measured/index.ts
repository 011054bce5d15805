export { parseChannelCsv } from './csv.js';
export { measured, type MeasuredOptions } from './measured.js';
export type { Measurements } from './measurements.js';
export { parseChannelNpy } from './npy.js';
export { readMeasurements, type MeasurementsRead, type ReadMeasurementsOptions } from './read.js';
