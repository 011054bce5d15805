export { searchTrellis } from './search-trellis.js';
export type {
  CodeFigures,
  FoundCode,
  TrellisSearch,
  TrellisSearchOptions,
  TrellisSearchProgress,
} from './types.js';
