export * from './channels/index.js';
export { schemeJsonSchema } from './json-schema.js';
export { describeScheme, type DescribeOptions } from './schemes/describe.js';
export { schemeNames } from './schemes/names.js';
export type { SchemeDescription } from './schemes/schema.js';
export {
  buildScheme,
  buildTransceiver,
  describeTransceiver,
  requireScheme,
  resolveScheme,
  transceiverNames,
  type BuildOptions,
  type DescribedTransceiver,
  type SchemeLike,
  type SourcedTransceiver,
  type TransceiverSource,
  type TransceiverDescription,
} from './transceivers/index.js';
