/**
 * Text for terminals, LaTeX and markup. This entry point serves the other @stc packages.
 * @module
 */
export { escapeLatex } from './latex.js';
export { escapeMarkup } from './markup.js';
export { formatTable } from './table.js';
