export * from './channels/index.js';
export { buildScheme } from './schemes/build.js';
export { describeScheme, type DescribeOptions } from './schemes/describe.js';
export { schemeNames } from './schemes/names.js';
export { schemeJsonSchema, type SchemeDescription } from './schemes/schema.js';
