export { repeatCampaign, runCampaign, type CampaignOptions } from './campaign.js';
export { loadParts } from './load-modules.js';
export { readResults } from './read-results.js';
export { resultsPaths, saveResults } from './results-file.js';
export { threadRunner, type ThreadOptions } from './thread-runner.js';
export { packageVersions } from './versions.js';
