export { formatScheme } from './format.js';
export { parseScheme } from './parse.js';
