export { analyze } from './analysis/analyze.js';
export type {
  Analysis,
  AnalysisOptions,
  Certainty,
  Determinant,
  FastFading,
  Figure,
  Gains,
  Rotation,
  Spectrum,
  SpectrumLine,
  WitnessStep,
} from './analysis/types.js';
export { levelDeterminants, type LevelDeterminants } from '@stc/lattice/internal';
export type { SchemeChain } from './partition/scheme-chain.js';
export {
  searchPartitions,
  type PartitionSearch,
  type RatedChain,
} from './partition/search-partitions.js';
export { formatAnalysis } from './report/analysis-text.js';
export { formatComparison } from './report/comparison.js';
export { formatGraphAnalysis, formatGraphComparison } from './report/graph-text.js';
export { formatPartitions } from './report/partition-text.js';
export * from './search/index.js';
