export { reportToHtml } from './report/html.js';
export { reportToText } from './report/text.js';
export { reproduce } from './reproduce.js';
export type { Claim, Estimate, Plot, Report, ReproduceOptions, Section } from './types.js';
