import { closestMatch } from 'leven';

/** The name that the fewest edits turn `typed` into, for "did you mean" in error messages. */
export function nearestName(typed: string, names: readonly string[]): string {
  const lower = names.map((name) => name.toLowerCase());
  return names[lower.indexOf(closestMatch(typed.toLowerCase().slice(0, 100), lower)!)];
}
