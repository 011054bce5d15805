export { qam4dRings, qam4dSubsets, type Qam4dPoint, type QamPoint } from './constellation.js';
export { qam4dFramings, qam4dSchemes } from './schemes.js';
