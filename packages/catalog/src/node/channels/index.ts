export { loadChannel, type ChannelSource, type LoadedChannel } from './load-channel.js';
