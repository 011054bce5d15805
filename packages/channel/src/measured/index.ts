export { measured, type MeasuredOptions } from './measured.js';
export type { Measurements } from './measurements.js';
export { readMeasurements, type MeasurementsRead, type ReadMeasurementsOptions } from './read.js';
