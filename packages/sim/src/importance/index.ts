export { runPilot, unweighted } from './pilot.js';
export { openSampler, type Sampler } from './sampler.js';
