export { buildChannel, withEffects } from './build.js';
export { describeChannel, withChannelParameter } from './describe.js';
export type { ChannelSettings } from './describe.js';
export type { ChannelDescription, ChannelEffects } from './schema.js';
