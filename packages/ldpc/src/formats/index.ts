export { formatAlist, parseAlist } from './alist.js';
export { parseQc } from './qc.js';
export { matrixOfEntries, type Entries, type TableOptions } from './entries.js';
