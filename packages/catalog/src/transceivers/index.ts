export {
  buildScheme,
  buildTransceiver,
  requireScheme,
  type BuildOptions,
  type DescribedTransceiver,
} from './build.js';
export { describeTransceiver, isTransceiver } from './describe.js';
export { transceiverNames } from './names.js';
export { checkTransceiver, type TransceiverDescription } from './registry.js';
export {
  resolveScheme,
  type SchemeLike,
  type SourcedTransceiver,
  type TransceiverSource,
} from './resolve.js';
