// Writes scheme.schema.json from the built package.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { schemeJsonSchema } from '../dist/index.js';

const filepath = fileURLToPath(new URL('../scheme.schema.json', import.meta.url));
const options = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(filepath, await format(JSON.stringify(schemeJsonSchema()), options));
