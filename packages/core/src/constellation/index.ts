export { constellation } from './from-points.js';
export { gam } from './gam.js';
export { hex } from './hex.js';
export { psk } from './psk.js';
export { qam } from './qam.js';
