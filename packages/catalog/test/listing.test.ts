import { buildTransceiver, transceiverNames } from '@stc/catalog';
import { schemeGroups } from '@stc/catalog/listing';
import { expect, it } from 'vitest';

const listed = schemeGroups.flatMap(({ schemes }) => schemes);

it('lists every name once, beside examples of the families', () => {
  const single = listed.filter(({ name }) => !/^\w+-\dx\d-\d+bpcu$/.test(name));
  expect(single.map(({ name }) => name).sort()).toEqual(transceiverNames().sort());
});

it.each(listed)('has the figures of $name', (entry) => {
  const { name, bpcu, tx, scheme } = buildTransceiver(entry.name);
  expect(entry).toMatchObject({ name, bpcu, tx, states: scheme?.trellis.states ?? null });
});
