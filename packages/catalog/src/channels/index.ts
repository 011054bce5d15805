export { buildChannel } from './build.js';
export { CHANNEL_HELP, describeChannel, type ChannelOptions } from './describe.js';
export { withEffects } from './effects.js';
export type { ChannelDescription, ChannelEffects } from './schema.js';
