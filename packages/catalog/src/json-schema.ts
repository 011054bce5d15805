import { z } from 'zod';
import { FORMS } from './transceivers/registry.js';

/** The JSON Schema of a description, for editors and other programs. */
export function schemeJsonSchema(): Record<string, unknown> {
  const forms = z.union(
    FORMS.flatMap(({ schema }) => (schema instanceof z.ZodUnion ? schema.options : schema)),
  );
  const titled = forms.meta({ title: 'A space-time coded modulation scheme' });
  return z.toJSONSchema(titled, { target: 'draft-7' });
}
