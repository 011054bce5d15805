import { curvesToSvg, type PlotOptions } from '@stc/plot';
import { labelCurves } from '@stc/results';
import { curvesToCsv, formatResults, toResults, type SimulatedCurve } from '@stc/sim';
import { Limits } from '../curves/limits.js';
import type { Entry } from '../curves/recipe.js';
import { verdictsOn } from '../curves/verdicts.js';
import { DEFAULTS, inPageWords } from '../setup/fields.js';
import type { Figure } from '../store/figure.js';
import { showCurves, showKept, type CurveActions } from './curve-list.js';
import { byId, download, fillMenu, make, render, setText, svgElement } from './dom.js';

const REDRAW_MS = 200;

const darkness = matchMedia('(prefers-color-scheme: dark)');

const keptLabel = ({ curve }: Entry): string =>
  `${curve.scheme}: ${curve.tx}×${curve.rx}, ${curve.channel}, ${curve.frameLength} uses, ${curve.setup.decoder}, seed ${curve.setup.seed}`;

/** The figure, the lists of curves and the downloads. It shows the shelf, whatever the form holds. */
export class CurvesView {
  gainAt = Number(DEFAULTS.gainAt);
  /** No limit is computed before the form has said which. */
  limit = 'none';
  private readonly limits = new Limits(() => this.showSoon());
  private readonly removed: Entry[] = [];
  private pending?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly figure: Figure,
    /** The ids of the curves that are being counted. */
    private readonly running: ReadonlySet<string>,
    /** Settles when the form has been read. */
    formRead: () => Promise<unknown>,
    private readonly onShow: () => void,
  ) {
    const save = (kind: string, type: string, content: () => string | Promise<string>): void => {
      byId(`save-${kind}`).onclick = async (): Promise<void> =>
        download(`results.${kind}`, type, await content());
    };
    save('json', 'application/json', () => formatResults(toResults(this.curves)));
    save('csv', 'text/csv', () => curvesToCsv(this.curves));
    save('svg', 'image/svg+xml', async () => {
      await formRead();
      this.show();
      while (this.limits.isBusy) await this.limits.done;
      return this.svg();
    });
    const baseline = byId<HTMLSelectElement>('baseline');
    baseline.onchange = (): void => {
      figure.baseline = baseline.value;
      this.show();
    };
    byId('restore').onclick = (): void => {
      const entry = this.removed.pop()!;
      figure.shelf.put(entry);
      this.actions.show(entry.id);
      if (this.removed.length === 0) byId('run').focus();
    };
    addEventListener('resize', () => this.showSoon());
    darkness.onchange = (): void => this.show();
  }

  private readonly actions: CurveActions = {
    show: (id) => {
      this.figure.show(id);
      this.show();
    },
    hide: (id) => {
      this.figure.hide(id);
      this.show();
      byId('kept-summary').focus();
    },
    remove: (id) => {
      const { shelf } = this.figure;
      this.removed.push(...shelf.entries.filter((entry) => entry.id === id));
      shelf.remove(id);
      this.show();
      byId('restore').focus();
    },
  };

  private get curves(): SimulatedCurve[] {
    return this.figure.entries.map(({ curve }) => curve);
  }

  get comparison(): { gainAt: number; baseline?: string; labels: string[] } {
    const { entries, baseline: id } = this.figure;
    const labels = labelCurves(this.curves);
    const baseline = labels[entries.findIndex((entry) => entry.id === id)];
    return { gainAt: this.gainAt, baseline, labels };
  }

  showSoon(): void {
    this.pending ??= setTimeout(() => this.show(), REDRAW_MS);
  }

  show(): void {
    clearTimeout(this.pending);
    this.pending = undefined;
    const { curves, figure, limits, running, comparison } = this;
    const { entries, others, shelf } = figure;
    limits.follow(curves, this.limit, running.size > 0);
    // Drawn at the size that it is shown in, the figure keeps its text legible on a phone.
    const width = Math.max(240, Math.min(860, byId('figure').clientWidth));
    const height = Math.round(Math.max(270, 0.56 * width));
    const svg = this.svg({ width, height, theme: darkness.matches ? 'dark' : 'light' });
    render(byId('figure'), svg, () => [svgElement(svg)]);
    byId('figure').ariaBusy = String(limits.isBusy);
    byId('welcome').hidden = curves.length > 0;

    const { verdicts, warnings } = verdictsOn(curves, limits.lines, comparison);
    showCurves(
      entries.map((entry, i) => ({ ...verdicts[i], entry, isRunning: running.has(entry.id) })),
      this.actions,
    );
    const damaged = [...shelf.unreadable].map(([id, cause]) => {
      return { id, label: `A curve that cannot be read. ${cause}`, canShow: false };
    });
    const kept = others.map((entry) => ({ id: entry.id, label: keptLabel(entry), canShow: true }));
    showKept([...kept.reverse(), ...damaged], this.actions);
    const choices = entries.map(({ id }, i) => [id, comparison.labels[i]] as const);
    fillMenu('baseline', {
      choices: [['', 'The one that needs most SNR'], ...choices],
      chosen: figure.baseline,
    });

    const storeFaults = [
      shelf.isRefused &&
        "The browser's storage is full or blocked, so the latest counts are only in this tab. Remove some curves, and they will be saved; or download them.",
      damaged.length > 0 &&
        'A stored curve cannot be read, and is left as it is. It is listed under “Other curves”.',
    ];
    setText('store-fault', storeFaults.filter(Boolean).join('\n'));
    // A curve that grows has faults that pass.
    const remarks = [limits.fault ?? [], running.size > 0 ? [] : warnings].flat().map(inPageWords);
    render(byId('remarks'), remarks, () => remarks.map((remark) => make('li', remark)));
    byId('measured').hidden = curves.length === 0;
    byId('restore').hidden = this.removed.length === 0;
    this.onShow();
  }

  private svg(look: PlotOptions = {}): string {
    const lines = this.limits.lines.filter(({ points }) => points.length > 0);
    return curvesToSvg([...this.curves, ...lines], { snrAs: 'rx', ...this.comparison, ...look });
  }
}
