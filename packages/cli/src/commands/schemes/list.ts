import { schemeGroups } from '@stc/catalog/listing';
import { formatTable, print, printJson } from '../../support/output.js';

export async function list(text = '', { json }: { json?: boolean }): Promise<void> {
  const groups = schemeGroups
    .map(({ title, schemes }) => ({
      title,
      schemes: schemes.filter(({ name }) => name.includes(text.toLowerCase())),
    }))
    .filter(({ schemes }) => schemes.length > 0);
  const found = groups.flatMap(({ schemes }) => schemes);
  if (found.length === 0) return refuse(text);
  if (json)
    return printJson(found.map(({ name, bpcu, tx, states }) => ({ name, bpcu, tx, states })));
  const rows = found.map(({ name, bpcu, tx, states, summary }) => [
    name,
    bpcu,
    tx,
    states ?? '-',
    summary,
  ]);
  const [header, ...lines] = formatTable(
    ['scheme', 'bpcu', 'tx', 'states', 'what it is'],
    rows,
  ).split('\n');
  const sections = groups.map(({ title, schemes }) => [
    `\n${title}:`,
    ...lines.splice(0, schemes.length),
  ]);
  print([header, ...sections.flat()].join('\n'));
}

async function refuse(text: string): Promise<never> {
  const { InputError } = await import('@stc/core');
  const { nearestName } = await import('@stc/core/internal');
  const names = schemeGroups.flatMap(({ schemes }) => schemes.map(({ name }) => name));
  throw new InputError(
    `No scheme's name contains "${text}". The nearest is "${nearestName(text, names)}".`,
  );
}
