import { InputError } from '@stc/core';
import { curveDetails, curveSettings, type Curve, type Measure, type Point } from '@stc/results';
import { quoted, type Series, type SeriesPoint } from './series.js';

export function isCurve(curve: Curve | Series): curve is Curve {
  return typeof (curve as Curve | undefined)?.scheme === 'string';
}

/** One measure of a simulated curve. Points without frames say nothing, and are left out. */
export function seriesOf(curve: Curve, measure: Measure): Series {
  const { scheme, bpcu, frameLength, snrAs = 'rx' } = curve;
  const toPoint = (point: Point): SeriesPoint => {
    const rate = point[measure];
    if (rate === undefined) {
      throw new InputError(`${quoted(scheme)} holds no ${measure}. Plot fer or ber instead.`);
    }
    // No bit or codeword is wrong outside a wrong frame, so the frames' bound holds for them too.
    const high = point[`${measure}High`] ?? (rate === 0 ? point.ferHigh : undefined);
    const isUnfinished = point.stop === 'interrupted';
    return { snrDb: point.snrDb, rate, low: point[`${measure}Low`], high, isUnfinished };
  };
  return {
    name: scheme,
    points: curve.points.filter((point) => point.frames > 0).map(toPoint),
    snrAs,
    bpcu,
    rate: curve.rate,
    frameLength,
    details: curveDetails(curve),
    settings: curveSettings(curve),
  };
}
