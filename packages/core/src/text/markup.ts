/** XML has no way to write these, not even escaped. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Text that stays text in SVG and HTML, between tags or as the value of an attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}
