export * from './channels/index.js';
export { loadDetector, type LoadedDetector } from './load-detector.js';
export { loadTransceiver, type LoadedTransceiver } from './load-scheme.js';
export type { TransceiverSource } from '../transceivers/index.js';
