/**
 * What the simulator needs to fill in results. This entry point serves the @stc packages, and is no
 * part of the interface for other programs.
 * @module
 */
export { likenessWarnings } from '../compare/likeness.js';
export { lacksAnswer } from '../warnings.js';
export { addCount, effortsOf } from '../counters.js';
export { difference, PARTS, shardDifference } from '../difference.js';
export * from '../file/arrays.js';
export { formatWithoutArrays } from '../file/format.js';
export * from '../frame-ranges.js';
export * from '../importance/index.js';
export * from '../point.js';
export type { ModuleRecord, SearchStep, Shard } from '../types.js';
export { byNameAlone, channelParameters, detailsWithout, settingName } from '../compare/labels.js';
