import { InputError } from '@stc/core';
import { entriesOf, requireFewVariables, shapeText, type Variable } from './array.js';

/** A variable that holds numbers. */
export type Numeric = Extract<Variable, { shape: unknown }>;

/** The arrays under one name: a single one, or those at one place in each cell of a list. */
export interface Group<Member> {
  readonly name: string;
  readonly members: Member[];
}

const INDEX = /[{(](?:\d+|[a-z:])?[})]/g;
/** How a name says that it is the real part, and what its partner says there. */
// prettier-ignore
const PARTS = [
  ['real', 'imag'], ['real', 'imaginary'], ['real', 'img'], ['re', 'im'], ['r', 'i'], ['i', 'q'],
];
const POLAR_PART = /phase|angle/i;
const MOST_LISTED = 20;

/** `user{2}.H` names one array. `user.H`, `user{:}.H` and `user{i}.H` name that of every user. */
function isNamed(name: string, wanted: string): boolean {
  const steps = (path: string): string[] => path.split(/(?=[.{(])/);
  const asked = steps(wanted);
  let at = 0;
  const fits = steps(name).every((step) => {
    const isIndex = /^[{(]/.test(step);
    if (step === asked[at] || (isIndex && /^[{(][a-z:]?[})]$/.test(asked[at] ?? ''))) return ++at;
    return isIndex && !/^[{(]/.test(asked[at] ?? '');
  });
  return fits && at === asked.length;
}

function grouped<Member extends Variable>(variables: readonly Member[]): Group<Member>[] {
  const groups = new Map<string, Member[]>();
  for (const variable of variables) {
    const name = variable.name.replace(INDEX, '');
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(variable);
  }
  return Array.from(groups, ([name, members]) => ({ name, members }));
}

function isPartner(real: Group<Numeric>, imaginary: Group<Numeric>): boolean {
  const [a, b] = [real.name.toLowerCase(), imaginary.name.toLowerCase()];
  const differs = ([re, im]: string[]): boolean =>
    [a.indexOf(re), a.lastIndexOf(re)].some(
      (at) => at >= 0 && b === a.slice(0, at) + im + a.slice(at + re.length),
    );
  return PARTS.some(differs) && `${real.members[0].shape}` === `${imaginary.members[0].shape}`;
}

/** Each group, or each pair of groups whose names make them the parts of one complex array. */
function paired(groups: Group<Numeric>[]): Group<Numeric>[][] {
  const pairs = groups.flatMap((a) => groups.filter((b) => isPartner(a, b)).map((b) => [a, b]));
  return [...pairs, ...groups.filter((one) => !pairs.flat().includes(one)).map((one) => [one])];
}

/** Scalars and vectors beside a larger array are its frequencies, times and the like. */
function likely(groups: Group<Numeric>[]): Group<Numeric>[] {
  const large = groups.filter(({ members }) =>
    members.some(({ shape }) => shape.filter((length) => length > 1).length > 1),
  );
  // So are the matrices in a cell of notes, beside an array of more axes.
  const isBare = ({ name, members }: Group<Numeric>): boolean => name === members[0].name;
  const isStack = (group: Group<Numeric>): boolean => group.members[0].shape.length > 2;
  const hasStack = large.some((group) => isBare(group) && isStack(group));
  return large.filter((group) => !hasStack || isBare(group) || isStack(group));
}

function contents(variables: readonly Variable[]): string {
  const groups = grouped(variables);
  const listed = groups.slice(0, MOST_LISTED).map(({ name, members: [first, ...others] }) => {
    const kind =
      'readSparse' in first ? 'sparse ' : 'read' in first && first.isLogical ? 'logical ' : '';
    const what = 'shape' in first ? kind + shapeText(first.shape) : `(${first.holds})`;
    return others.length > 0
      ? `${name} (${others.length + 1} times) ${what}`
      : `${first.name} ${what}`;
  });
  return `The file holds ${listed.join(', ') || 'nothing'}${groups.length > MOST_LISTED ? ', …' : ''}.`;
}

/** The arrays that are meant: one group, or two that are the real and the imaginary part. */
export function choose<Member extends Numeric>(
  variables: readonly Variable[],
  accepts: (variable: Variable) => variable is Member,
  wanted?: string,
): Group<Member>[] {
  const numeric = variables.filter(accepts).filter(({ shape }) => entriesOf(shape) > 0);
  const refuse = (which: string): never => {
    throw new InputError(`There is no array of numbers${which}. ${contents(variables)}`);
  };
  if (wanted !== undefined) {
    // The name of an array in a .npz file may hold any sign.
    const exact = numeric.filter(({ name }) => name === wanted);
    if (exact.length > 0) return [{ name: wanted, members: exact }];
    return wanted.split(/ *\+ */).map((name) => {
      const members = numeric.filter((one) => isNamed(one.name, name));
      return members.length > 0 ? { name, members } : refuse(` named ${JSON.stringify(name)}`);
    });
  }
  const groups = grouped(numeric);
  if (groups.length === 0) refuse('');
  requireFewVariables(groups.length);
  const found = paired(grouped(variables).length > 1 ? likely(groups) : groups);
  if (found.length === 1) return found[0] as Group<Member>[];
  if (groups.some(({ name }) => POLAR_PART.test(name))) {
    throw new InputError(
      `${contents(variables)} If these are magnitudes and phases, save them as one complex array. Otherwise choose one with variable=NAME.`,
    );
  }
  const example = (found[0] ?? [groups[0]]).map(({ name }) => name).join('+');
  throw new InputError(
    `It is unclear which array is meant. ${contents(variables)} Choose one, as in variable=${example}.`,
  );
}
