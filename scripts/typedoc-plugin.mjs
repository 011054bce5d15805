// Names each module of the API reference as programs import it, and shows the types that an
// export mentions even if they are not exported themselves.
import { Converter, ReflectionKind } from 'typedoc';
import { load as loadMissingExports } from 'typedoc-plugin-missing-exports';

export function load(app) {
  loadMissingExports(app);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module) || !reflection.name.includes('/dist')) return;
    reflection.name = `@stc/${reflection.name.replace('/dist', '')}`;
  });
}
