import { requireScheme } from '@stc/catalog';
import { loadTransceiver } from '@stc/catalog/node';
import { InputError, type Transceiver } from '@stc/core';
import { checkGraph, isGraphCoded } from '@stc/iterative';
import {
  checkGraphToSvg,
  constellationToSvg,
  partitionToSvg,
  trellisToSvg,
  type TrellisOptions,
} from '@stc/plot';
import { note } from '../../support/output.js';
import { claimFigure, DRAWING_ENDINGS, writeFigure } from './figure-file.js';

const OF_SCHEMES = {
  trellis: trellisToSvg,
  partition: partitionToSvg,
  constellation: constellationToSvg,
};

type Kind = keyof typeof OF_SCHEMES | 'graph';

interface DrawFlags extends TrellisOptions {
  readonly frameLength?: number;
  readonly out?: string;
  readonly scale: number;
  readonly force?: boolean;
}

function svgOf(kind: Kind, transceiver: Transceiver, options: TrellisOptions): string {
  if (kind === 'graph') return checkGraphToSvg(checkGraph(transceiver), options);
  if (!isGraphCoded(transceiver))
    return OF_SCHEMES[kind](requireScheme(transceiver, 'stc draw'), options);
  if (kind === 'constellation') return constellationToSvg(transceiver, options);
  throw new InputError(`A graph code has no ${kind} to draw. Try "stc draw graph".`);
}

export async function draw(
  kind: Kind,
  argument: string,
  { frameLength, out, scale, force, ...options }: DrawFlags,
): Promise<void> {
  if (kind !== 'trellis' && (options.from ?? options.states) !== undefined) {
    throw new InputError(`--from and --states choose part of a trellis, not of a ${kind}.`);
  }
  const claim = { force, inputs: [argument] };
  const output = out === undefined ? undefined : claimFigure('--out', out, DRAWING_ENDINGS, claim);
  if (!output && process.stdout.isTTY)
    throw new InputError(`Name a file, such as --out ${kind}.svg.`);

  const { transceiver } = await loadTransceiver(argument, { frameLength });
  const svg = svgOf(kind, transceiver, options);
  if (!output) return void process.stdout.write(svg);
  await writeFigure(output, svg, scale);
  note(`Wrote ${out}.`);
}
