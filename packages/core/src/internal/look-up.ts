import { InputError, isInputError } from '../errors.js';
import { nearestName } from '../nearest-name.js';

/** The entry of that name, or an error that suggests the nearest name. */
export function lookUp<Value>(
  what: string,
  name: string,
  table: Readonly<Record<string, Value>>,
  hint?: string,
): Value {
  if (Object.hasOwn(table, name)) return table[name];
  const names = Object.keys(table);
  throw new InputError(
    `Unknown ${what} "${name}". Did you mean "${nearestName(name, names)}"? ` +
      (hint ?? `The names are ${names.join(', ')}.`),
  );
}

/** Runs `make`, and puts `place`, a file or a field, in front of what it refuses. */
export function within<Value>(place: string, make: () => Value): Value {
  const placed = (error: unknown): never => {
    if (!isInputError(error)) throw error;
    throw new InputError(`${place}: ${error.message}`, { cause: error });
  };
  try {
    const value = make();
    return value instanceof Promise ? (value.catch(placed) as Value) : value;
  } catch (error) {
    return placed(error);
  }
}
