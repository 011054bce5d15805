// These come from subpaths that load nothing else, so they cost no start-up time.
export { refuseOverwrite } from '@stc/core/node';
export { readText, requireWritable, writeAtomically } from '@stc/sim/files';
