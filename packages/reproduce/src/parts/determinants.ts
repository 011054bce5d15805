import { levelDeterminants, searchPartitions } from '@stc/design';
import { golden, goldenChain, goldenPrintedChain } from '@stc/golden';
import { silver, silverPrintedChain } from '@stc/silver';
import { compare } from '../claims.js';
import type { Claim } from '../types.js';
import type { Part } from './part.js';

const DOUBLING = '1, 2, 4, 8, 16';

const listed = ({ determinants }: { determinants: number[] }): string => determinants.join(', ');

export const partitions: Part = {
  title: 'Least determinants down the partition chain, in units of δ',
  source: 'Journal, Table 1; Silver paper, Table 1',
  async run() {
    const chains = {
      'Golden, from the ideals': levelDeterminants(golden, goldenChain),
      'Golden, from the binary codes as printed': levelDeterminants(golden, goldenPrintedChain),
      'Silver, from the binary codes as printed': levelDeterminants(silver, silverPrintedChain),
      'Silver, the best of all chains': searchPartitions(silver).chains[0],
    };
    return {
      claims: Object.entries(chains).map(([name, chain]) => compare(name, DOUBLING, listed(chain))),
      plots: [],
      notes: [
        'Other sections use the Golden chain from the ideals and the best Silver chain, unless a name ends in -printed.',
      ],
    };
  },
};

/** Δs/δ, γ′(Δp) and γ′(Δs), as printed. */
const BOUNDS = {
  'gst-5bpcu-4s': '12, 2.0, 1.4',
  'gst-5bpcu-16s': '20, 2.0, 2.5',
  'gst-7bpcu-4s': '3, 2.0, 1.4',
  'gst-7bpcu-16s': '5, 2.0, 2.5',
  'gst-6bpcu-16s': '7, 2.3, 2.0',
  'gst-6bpcu-64s': '11, 2.3, 3.0',
  'gst-10bpcu-16s': '7, 1.3, 1.0',
  'gst-10bpcu-64s': '11, 1.3, 2.0',
};

export const bounds: Part = {
  title: 'Δs/δ, and the asymptotic gains γ′(Δp) and γ′(Δs) in dB',
  source: 'Journal, (38) to (45) and Table 2',
  async run(lab) {
    const claims: Claim[] = [];
    for (const [name, claimed] of Object.entries(BOUNDS)) {
      const { shortestEvent, innerDeterminant, gains } = await lab.analysis(name);
      const measured = [
        Number((shortestEvent!.value / innerDeterminant!).toPrecision(6)),
        gains!.parallel!.toFixed(1),
        gains!.shortestEvent!.toFixed(1),
      ];
      claims.push(compare(name, claimed, measured.join(', ')));
    }
    return {
      claims,
      plots: [],
      notes: ["Table 2's last column, the simulated gain, follows in Examples 1 to 4."],
    };
  },
};
