export { formatAlist, parseAlist } from './alist.js';
export { parseQc } from './qc.js';
