export { checkGraphToSvg, type SparseChecks } from './check-graph.js';
export { constellationToSvg } from './constellation.js';
export type { DrawOptions } from './drawing.js';
export { partitionToSvg } from './partition.js';
export { trellisToSvg, type TrellisOptions } from './trellis.js';
