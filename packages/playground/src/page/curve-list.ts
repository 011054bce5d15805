import type { SimulatedCurve, SimulatedPoint } from '@stc/sim';
import type { Entry } from '../curves/recipe.js';
import type { Verdict } from '../curves/verdicts.js';
import { familyWords } from '../setup/parts.js';
import { button, byId, make, render } from './dom.js';

/** A curve on the figure, in words. */
export interface Row extends Verdict {
  readonly entry: Entry;
  readonly isRunning: boolean;
}

/** Whatever is stored, but not on the figure. */
export interface Kept {
  readonly id: string;
  readonly label: string;
  readonly canShow: boolean;
}

export interface CurveActions {
  show(id: string): void;
  hide(id: string): void;
  remove(id: string): void;
}

export function showCurves(rows: readonly Row[], actions: CurveActions): void {
  const list = byId('curve-list');
  const controls = rows.map(({ entry: { id, curve }, label, isRunning }) => ({
    id,
    label,
    isRunning,
    about: familyWords(curve.scheme),
  }));
  render(list, controls, () =>
    controls.map(({ id, label, isRunning, about }) => {
      const remove = button('Remove', label, () => actions.remove(id));
      return make(
        'li',
        make('div', make('strong', label), ' ', make('span.note', about ?? '')),
        button('Hide', label, () => actions.hide(id)),
        Object.assign(remove, { disabled: isRunning }),
        make('p.verdict'),
      );
    }),
  );
  list.querySelectorAll('.verdict').forEach((place, i) => {
    const words = verdictWords(rows[i]);
    const { distance } = rows[i];
    render(place, [distance, words], () =>
      distance ? [make('b.distance', `${distance} dB from the limit.`), ` ${words}`] : [words],
    );
  });
  byId('counts').replaceChildren(
    byId('counts-head'),
    ...rows.map(({ entry, label }) => counts(label, entry.curve.points)),
  );
}

export function showKept(kept: readonly Kept[], actions: CurveActions): void {
  byId('kept').hidden = kept.length === 0;
  byId('kept-summary').textContent = `Other curves in this browser (${kept.length})`;
  render(byId('kept-list'), kept, () =>
    kept.map(({ id, label, canShow }) =>
      make(
        'li',
        make('div', label),
        canShow ? button('Show', label, () => actions.show(id)) : '',
        button('Remove', label, () => actions.remove(id)),
      ),
    ),
  );
}

function soFar({ points }: SimulatedCurve): string {
  const frames = points.reduce((sum, point) => sum + point.frames, 0).toLocaleString('en');
  return `${frames} frames at ${points.length} ${points.length === 1 ? 'SNR' : 'SNRs'} so far.`;
}

function verdictWords({ entry, isRunning, snr, gain, reason }: Row): string {
  const { isFinished, curve } = entry;
  const sentences = [
    snr && `It needs ${snr} dB${gain ? `, and gains ${gain}` : ''}.`,
    isRunning ? `Counting: ${soFar(curve)}` : !isFinished && `Unfinished: ${soFar(curve)}`,
    !isRunning && reason,
    curve.setup.receiverOf &&
      "An earlier release counted it with another receiver, so today's counts will differ.",
  ];
  // A figure stays on one line with its interval and its unit.
  return sentences
    .filter(Boolean)
    .join(' ')
    .replace(/ (?=±|dB)|(?<=±) /g, '\u00a0');
}

function counts(label: string, points: readonly SimulatedPoint[]): HTMLElement {
  const heading = Object.assign(make('th', label), { colSpan: 5, scope: 'rowgroup' });
  const rows = points
    .filter(({ frames }) => frames > 0)
    .map(({ snrDb, frames, frameErrors, fer, ferHigh, ber, stop }) => {
      const rates =
        frameErrors > 0
          ? [fer.toExponential(2), ber.toExponential(2)]
          : [`< ${ferHigh.toExponential(2)}`, '–'];
      const errors = stop === 'interrupted' ? `${frameErrors} so far` : frameErrors;
      return make(
        'tr',
        ...[snrDb, frames, errors, ...rates].map((cell) => make('td', String(cell))),
      );
    });
  return make('tbody', make('tr', heading), ...rows);
}
