import type { Picture } from '../pictures/drawings.js';
import { inPageWords } from '../setup/fields.js';
import type { Reading } from '../setup/reading.js';
import { TaskWorker } from '../workers/task-worker.js';
import { byId, make, render, svgElement } from './dom.js';

const LEAST_SCALE = 0.7;

/** The block diagram, the drawings and the analysis. A new scheme ends the work on the one before. */
export class SchemeView {
  private worker?: TaskWorker;
  private shown?: string;

  show(scheme: Reading['scheme']): void {
    byId('diagram').hidden = byId('pictures').hidden = !scheme;
    if (!scheme) return;
    const { blocks, ...drawn } = scheme;
    render(byId('blocks'), blocks, () =>
      blocks.map(({ role, name, size }) =>
        make('li', make('span.note', role), make('strong', name), make('span', size)),
      ),
    );
    if (JSON.stringify(drawn) === this.shown) return;
    this.shown = JSON.stringify(drawn);
    void this.draw(drawn);
  }

  private async draw(scheme: Omit<NonNullable<Reading['scheme']>, 'blocks'>): Promise<void> {
    if (this.worker?.load) {
      this.worker.close();
      this.worker = undefined;
    }
    const worker = (this.worker ??= new TaskWorker());
    const place = byId('pictures');
    const working = make('p.note', 'Working…');
    place.replaceChildren(working);
    place.ariaBusy = 'true';
    const add = (picture: Picture): void => working.before(section(picture));
    await worker
      .call('draw', scheme, add)
      .catch((error) => add({ title: 'Pictures', note: inPageWords(error) }));
    working.remove();
    if (worker === this.worker) place.ariaBusy = 'false';
  }
}

function section({ title, svg, report, note }: Picture): HTMLElement {
  return make(
    report ? 'section.report' : 'section',
    make('h2', title),
    svg ? drawing(svg, title) : '',
    ...(report ? prose(report) : []),
    note ? make('p.note', note) : '',
  );
}

/** A drawing may shrink a little to fit. Beyond that it scrolls, and stays legible. */
function drawing(source: string, ariaLabel: string): Node {
  const svg = svgElement(source);
  svg.style.minWidth = `${LEAST_SCALE * Number(svg.getAttribute('width'))}px`;
  return Object.assign(make('div.drawing', svg), { tabIndex: 0, role: 'group', ariaLabel });
}

/** An analysis starts with prose, which may wrap, and goes on in columns. */
function prose(text: string): Node[] {
  const paragraphs = text.split('\n\n');
  const tables = paragraphs.splice(paragraphs.findIndex((one) => one.includes('  ')));
  const columns = Object.assign(make('pre', tables.join('\n\n')), { tabIndex: 0 });
  return [
    ...paragraphs.map((one) => make('p', one)),
    make('details', make('summary', 'All figures'), columns),
  ];
}
