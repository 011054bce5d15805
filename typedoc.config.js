import { entryPoints, published } from './scripts/workspace.mjs';

export default {
  name: '@stc',
  out: 'docs/api',
  readme: 'ARCHITECTURE.md',
  entryPointStrategy: 'packages',
  entryPoints: published.filter((each) => entryPoints(each).length > 0).map(({ folder }) => folder),
  // The build has already checked the types.
  packageOptions: {
    skipErrorChecking: true,
    includeVersion: true,
    disableGit: true,
    disableSources: true,
  },
};
