import { labelCurves } from '@stc/results';
import type { Progress, SimulatedCurve } from '@stc/sim';
import { note } from '../../support/output.js';
import { statusLine } from '../../support/status-line.js';
import { formatMeasure } from './report.js';

/** How often a log file, which cannot be redrawn, gets a line about a long point. */
const LOG_MS = 15_000;

export interface ProgressDisplay {
  /** Takes all the curves to come, to tell them apart. */
  start(curves: readonly SimulatedCurve[]): void;
  show(progress: Progress): void;
  clear(): void;
  /** The curves as last shown. */
  curves(): SimulatedCurve[];
}

/** On standard error: a line for each finished point, and one that is redrawn for the point under way. */
export function progressDisplay(): ProgressDisplay {
  const { isLive, clear, draw } = statusLine();
  const latest = new Map<unknown, SimulatedCurve>();
  const labels = new Map<unknown, string>();
  let logged = Date.now();
  return {
    clear,
    start: (curves) =>
      labelCurves(curves).forEach((label, i) => labels.set(curves[i].setup, label)),
    curves: () => [...latest.values()],
    show({ curve, point, fraction, secondsLeft }) {
      latest.set(curve.setup, curve);
      const place = `${labels.get(curve.setup)} at ${point.snrDb} dB`;
      const counts = `${point.frameErrors} errors in ${point.frames} frames`;
      const bound = point.frameErrors === 0 && curve.plan.errors ? 'up to ' : '';
      const left = secondsLeft === undefined ? '' : `, ${bound}${formatDuration(secondsLeft)} left`;
      const status =
        (curve.searchStep ?? curve).importance &&
        !point.importance &&
        !point.hasNoProposal &&
        point.frames === 0
          ? `${place}: tuning the proposal`
          : `${place}: ${Math.floor(100 * fraction)}%${left}, ${counts}`;
      clear();
      if (point.stop !== 'interrupted')
        note(`${place}: FER ${formatMeasure(point, 'fer')}, ${counts}`);
      else if (isLive) return draw(status);
      else if (Date.now() - logged >= LOG_MS) note(status);
      else return;
      logged = Date.now();
    },
  };
}

function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
