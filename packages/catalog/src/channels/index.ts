export { buildChannel, withEffects } from './build.js';
export { CHANNEL_HELP, describeChannel, withChannelParameter } from './describe.js';
export type { ChannelSettings } from './describe.js';
export { channelParameterNames, type ChannelDescription, type ChannelEffects } from './schema.js';
