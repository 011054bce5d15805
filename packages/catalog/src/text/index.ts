export { formatScheme } from './format.js';
export { parseTransceiver } from './parse.js';
