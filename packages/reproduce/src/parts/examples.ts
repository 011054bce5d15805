import { gainOf, judge } from '../claims.js';
import type { Lab } from '../lab.js';
import type { Claim } from '../types.js';
import { gain, gainPlot, type Part } from './part.js';

interface Example {
  readonly bpcu: number;
  /** The claimed gain in dB, by number of states. */
  readonly gains: Readonly<Record<number, number>>;
  /** The level of the parallel transitions, where they alone rule the claims out. */
  readonly level?: number;
}

const CEILING_NOTE =
  'A decoder that is told the trellis path must still choose within each coset. The known-path ' +
  'row simulates that choice alone, on one coset, so no trellis on this partition gains more.';

/** The gain that is left when only the parallel transitions can go wrong. */
async function ceiling(lab: Lab, { bpcu, gains }: Example, level: number): Promise<Claim> {
  const coset = await lab.curve({
    name: `golden-level-${level}-16qam`,
    inner: 'golden',
    constellation: '16-QAM',
    partition: { chain: 'golden', levels: [level, level] },
  });
  const most = gain(coset, await lab.curve(`golden-${bpcu}bpcu`));
  return judge('Gain with the path known', gainOf(Math.min(...Object.values(gains))), most);
}

function example(number: number, source: string, facts: Example): Part {
  const { bpcu, gains, level } = facts;
  const name = (states: number | string): string => `gst-${bpcu}bpcu-${states}s`;
  return {
    title: `Example ${number}: gain over the Golden code at ${bpcu} bpcu and FER 1e-3`,
    source,
    async run(lab) {
      const { quick } = lab.settings;
      const claimed = Object.entries(gains).map(([states, db]) => ({ scheme: name(states), db }));
      if (!quick) claimed.push({ scheme: `${name(16)}-printed`, db: gains[16] });
      const uncoded = await lab.curve(`golden-${bpcu}bpcu`);
      const coded = await lab.all(claimed.map(({ scheme }) => scheme));
      const claims = claimed.map(({ scheme, db }, i) =>
        judge(`Gain of ${scheme}`, gainOf(db), gain(coded[i], uncoded)),
      );
      if (level !== undefined) claims.push(await ceiling(lab, facts, level));
      return {
        claims,
        plots: [gainPlot(`Example ${number}: ${bpcu} bpcu`, [uncoded, ...coded])],
        notes: level === undefined ? [] : [CEILING_NOTE],
      };
    },
  };
}

export const examples: Record<string, Part> = {
  'example-1': example(1, 'Journal, Fig. 9 and Table 2', { bpcu: 5, gains: { 4: 2.2, 16: 2.5 } }),
  'example-2': example(2, 'Journal, Fig. 10 and Table 2', {
    bpcu: 7,
    gains: { 4: 3.0, 16: 3.3 },
    level: 2,
  }),
  'example-3': example(3, 'Journal, Fig. 13 and Table 2; OFDM paper, Fig. 5', {
    bpcu: 6,
    gains: { 16: 4.2, 64: 4.3 },
    level: 3,
  }),
  'example-4': example(4, 'Journal, Fig. 14 and Table 2', {
    bpcu: 10,
    gains: { 16: 1.5, 64: 1.5 },
  }),
};
