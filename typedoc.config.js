import { entryPoints, published } from './scripts/workspace.mjs';

// The reference is read from the built declarations, which are what users get.
const files = published
  .flatMap(entryPoints)
  .filter(({ id }) => !id.startsWith('@stc/core/'))
  .map(({ types }) => types);

export default {
  name: '@stc',
  out: 'docs/api',
  readme: 'none',
  entryPoints: files,
  tsconfig: 'scripts/tsconfig.typedoc.json',
  plugin: ['./scripts/typedoc-plugin.mjs'],
  excludeExternals: true,
  disableSources: true,
  navigation: { includeFolders: false },
};
