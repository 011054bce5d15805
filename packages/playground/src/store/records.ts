import type { z } from 'zod';
import { tryTo } from '../attempt.js';

/** Reaching for the browser's storage may itself throw, where the user has blocked it. */
export type Place = () => Storage;

/** Whether the value was stored. */
export function write(place: Place, key: string, value: object): boolean {
  return tryTo(() => (place().setItem(key, JSON.stringify(value)), true)) ?? false;
}

/** Undefined for a value that is absent, damaged or of another version. */
export function read<Value>(
  place: Place,
  key: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  return tryTo(() => schema.parse(JSON.parse(place().getItem(key)!)));
}

export function erase(place: Place, key: string): void {
  tryTo(() => place().removeItem(key));
}

/** What follows the prefix, in each key that has it. */
export function idsUnder(place: Place, prefix: string): string[] {
  const keys = tryTo(() => Object.keys(place())) ?? [];
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}
