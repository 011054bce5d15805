import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const versions = ['..', '@stc/sim', '@stc/core'].map(
  (name) => require(`${name}/package.json`).version as string,
);

/** What a worker and a run must share. It is one number, unless the installation mixes releases. */
export const VERSION = new Set(versions).size === 1 ? versions[0] : versions.join('/');
