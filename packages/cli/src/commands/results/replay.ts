import { InputError } from '@stc/core';
import { labelCurves } from '@stc/results';
import { replayFrame, type Replay, type ReplayOptions } from '@stc/sim';
import { loadParts, readResults } from '@stc/sim/node';
import { formatRate, print, printJson } from '../../support/output.js';
import { keepStdoutClean } from '../simulate/session.js';
import { loadDecoder } from '../simulate/simulate.js';

const CODEWORDS_SHOWN = 20;

interface ReplayFlags extends Pick<ReplayOptions, 'frame'> {
  decoder?: string;
  scheme?: string;
  snr?: number;
  module?: string[];
  json?: boolean;
}

export async function replay(file: string, flags: ReplayFlags): Promise<void> {
  keepStdoutClean();
  const curves = readResults(file).curves.filter(({ points }) => points.length > 0);
  if (curves.length === 0) throw new InputError(`${file} holds no points yet.`);
  const labels = labelCurves(curves);
  const curve = curves.find(
    ({ scheme }, i) => flags.scheme === undefined || [labels[i], scheme].includes(flags.scheme),
  );
  if (!curve) {
    throw new InputError(`${file} has no curve of ${flags.scheme}, only: ${labels.join('; ')}.`);
  }
  const { snrDb } = curve.points.findLast(({ frameErrors }) => frameErrors > 0) ?? curve.points[0];
  const modules = await loadParts(flags.module ?? []);
  const decoder = await loadDecoder(flags.decoder);
  const frame = replayFrame(curve, {
    frame: flags.frame,
    snrDb: flags.snr ?? snrDb,
    decoder,
    modules,
  });
  if (flags.json) printJson({ format: 'stc-replay', version: 1, ...frame });
  else print(describe(frame).join('\n'));
}

function describe(frame: Replay): string[] {
  const { wrongCodewords: wrong, sentDistance, decidedDistance, n0, tx, rx, gains } = frame;
  const shown =
    wrong.slice(0, CODEWORDS_SHOWN).join(', ') + (wrong.length > CODEWORDS_SHOWN ? ', …' : '');
  const entry = (at: number): string => {
    const [re, im] = gains.slice(2 * at, 2 * at + 2).map((part) => part.toExponential(3));
    return `${re}${im.startsWith('-') ? '' : '+'}${im}j`.padStart(21);
  };
  const row = (r: number): string =>
    Array.from({ length: tx }, (_, t) => entry(r * tx + t)).join(' ');
  return [
    `${frame.scheme} at ${frame.snrDb} dB, frame ${frame.frame}, decoder ${frame.decoder}, N0 ${formatRate(n0)}`,
    `Channel${gains.length > 2 * rx * tx ? ', in the first block' : ''} (a row for each receive antenna):`,
    ...Array.from({ length: rx }, (_, r) => row(r)),
    ...(frame.weight === undefined ? [] : [`Importance weight: ${formatRate(frame.weight)}`]),
    `Wrong bits: ${frame.bitErrors} of ${frame.sentBits.length}${wrong.length > 0 ? `, in codewords ${shown}` : ''}`,
    ...(frame.status ? [`Status: ${frame.status}`] : []),
    ...(frame.transmissions ? [`Transmissions: ${frame.transmissions}`] : []),
    ...Object.entries(frame.counters ?? {}).map(([name, count]) => `Counter ${name}: ${count}`),
    `Squared distance over N0: ${(sentDistance / n0).toFixed(3)} to what was sent, ${(decidedDistance / n0).toFixed(3)} to the decision`,
    verdict(frame),
  ];
}

function verdict(frame: Replay): string {
  const { bitErrors, searchLimitHit, sentDistance, decidedDistance, decoder } = frame;
  if (bitErrors === 0) return 'The frame is decoded correctly.';
  if (searchLimitHit) {
    return 'The search hit its node limit, so the decision may not be the nearest frame.';
  }
  if ((frame.transmissions ?? 1) > 1)
    return 'The channel and the distances are those of the first transmission.';
  if (decidedDistance <= sentDistance * (1 + 1e-12)) {
    return 'The decision is no farther than the sent frame, so an exact decoder fails here too.';
  }
  if (decoder === 'ml' || decoder === 'per-coset') {
    return 'The decided payload, encoded afresh, is farther than the sent frame. Under differential coding, another path with that payload can be the nearest.';
  }
  return `The sent frame is nearer than the decision, so the decoder "${decoder}" missed it.`;
}
