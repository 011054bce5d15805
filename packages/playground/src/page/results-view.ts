import { compareCurves, curvesToSvg } from '@stc/plot';
import {
  curvesToCsv,
  formatResults,
  toResults,
  type SimulatedCurve,
  type SimulatedPoint,
} from '@stc/sim';
import type { Outcome } from '../run.js';
import { byId, download, make, svgElement } from './dom.js';

const REDRAW_MS = 150;
const GAIN_AT = 1e-2;

/** The figure, the table of counts and the downloads. */
export class ResultsView {
  private outcome: Outcome = { curves: [] };
  private pending?: ReturnType<typeof setTimeout>;

  constructor() {
    byId('save-json').onclick = (): void =>
      download('results.json', 'application/json', formatResults(toResults(this.curves)));
    byId('save-csv').onclick = (): void =>
      download('results.csv', 'text/csv', curvesToCsv(this.curves));
    byId('save-svg').onclick = (): void =>
      download('results.svg', 'image/svg+xml', this.figure({}));
    addEventListener('resize', () => this.showSoon());
  }

  private get curves(): SimulatedCurve[] {
    return this.outcome.curves.filter((curve) => curve !== undefined);
  }

  showSoon(): void {
    this.pending ??= setTimeout(() => this.show(this.outcome), REDRAW_MS);
  }

  show(outcome: Outcome): void {
    clearTimeout(this.pending);
    this.pending = undefined;
    this.outcome = outcome;
    const { curves } = this;
    // Drawn at the size that it is shown in, the figure keeps its text legible on a phone.
    const width = Math.max(240, Math.min(760, byId('figure').clientWidth));
    const height = Math.round(Math.max(300, 0.62 * width));
    byId('figure').replaceChildren(svgElement(this.figure({ width, height })));

    const rows = curves.flatMap(({ scheme, points }) => {
      const heading = Object.assign(make('th', scheme), { colSpan: 5, scope: 'rowgroup' });
      return make(
        'tbody',
        make('tr', heading),
        ...points.filter(({ frames }) => frames > 0).map(row),
      );
    });
    byId('counts').replaceChildren(byId('counts-head'), ...rows);
    const isEmpty = !curves.some(({ points }) => points.some(({ frames }) => frames > 0));
    byId('measured').hidden = isEmpty;
  }

  /** What a reader of the finished curves should know. */
  remarks(): string[] {
    const { outageFault } = this.outcome;
    return [
      ...compareCurves(this.curves).warnings,
      ...(outageFault ? [`No outage: ${outageFault}`] : []),
    ];
  }

  private figure(size: { width?: number; height?: number }): string {
    const outage = this.outcome.outage?.filter(({ points }) => points.length > 0) ?? [];
    return curvesToSvg([...this.curves, ...outage], { snrAs: 'rx', gainAt: GAIN_AT, ...size });
  }
}

function row({ snrDb, frames, frameErrors, fer, ferHigh, ber }: SimulatedPoint): HTMLElement {
  const rates =
    frameErrors > 0
      ? [fer.toExponential(2), ber.toExponential(2)]
      : [`< ${ferHigh.toExponential(2)}`, '–'];
  return make(
    'tr',
    ...[snrDb, frames, frameErrors, ...rates].map((cell) => make('td', String(cell))),
  );
}
