/**
 * What other @stc packages need of this one. This entry point is no part of the interface for
 * other programs.
 * @module
 */
export { checkedChannel } from '../checked/checked-channel.js';
export { assembleChannel, hasFreePrefix, type Description } from '../described/assemble.js';
export { withEffects } from '../described/effects.js';
export { CORRELATION_LEVELS } from '../fading/correlation-root.js';
export { FIXED_PROFILES, SCALED_PROFILES } from '../ofdm/delay-profile.js';
export { portableFft } from '../ofdm/fft.js';
export { dot, imagesOf, type Images } from '../images.js';
export * from '../tilt/index.js';
