export * from './channels/index.js';
export { loadScheme, type LoadedScheme, type SchemeSource } from './load-scheme.js';
export { readText } from './read-text.js';
