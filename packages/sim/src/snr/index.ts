// The SNR notation, apart from the main entry so that it loads without the simulator.
export { parseSnrList } from './parse-snr-list.js';
