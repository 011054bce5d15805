import './page/no-eval.js';
import { tryTo } from './attempt.js';
import { commandFor } from './curves/command.js';
import { isSame, nameOf } from './curves/recipe.js';
import { waysToAdd, waysToFill } from './curves/run.js';
import { CurvesView } from './page/curves-view.js';
import { byId, setText } from './page/dom.js';
import { Form } from './page/form.js';
import { Runs } from './page/runs.js';
import { SchemeView } from './page/scheme-view.js';
import { familyWords } from './setup/parts.js';
import type { Reading } from './setup/reading.js';
import { fromAddress, toAddress } from './store/address.js';
import { Drafts } from './store/drafts.js';
import { Figure } from './store/figure.js';
import { Journal } from './store/journal.js';
import { Shelf } from './store/shelf.js';

const lasting = (): Storage => localStorage;
const ofTab = (): Storage => sessionStorage;

const journal = new Journal(ofTab, fromAddress(location.hash).fields);
const shelf = new Shelf(lasting, ofTab, () => curvesView.showSoon());
const figure = new Figure(shelf, { lasting, ofTab });
const runs = new Runs(shelf, () => curvesView.show());
const form = new Form(journal, new Drafts(lasting), showSetup);
const curvesView = new CurvesView(figure, runs.ids, () => form.read(), showShared);
const schemeView = new SchemeView();

let reading: Reading | undefined;
/** The set-up of the last link. */
let linked = fromAddress(location.hash).fields;
/** What the page made of a link that it doubts. That link stays in the address until this changes. */
let doubted: string | undefined;

const address = (): string => toAddress(form.fields, figure.wanted ?? figure.share(runs.ids));

function showSetup(read: Reading): void {
  reading = read;
  const names = read.orders.map(({ recipe }) => familyWords(nameOf(recipe)) ?? nameOf(recipe));
  const plan =
    names.length > 0 ? `Run counts the errors of ${new Intl.ListFormat('en').format(names)}.` : '';
  setText('plan', [plan, ...read.remarks].join(' '));
  schemeView.show(read.scheme);
  curvesView.gainAt = read.gainAt ?? curvesView.gainAt;
  curvesView.limit = form.fields.limit;
  curvesView.show();
}

/** The address and the command follow the figure. Before there is one, the command is that of Run. */
function showShared(): void {
  const { orders } = figure.share(runs.ids);
  const comparison = { ...curvesView.comparison, labels: undefined, limit: curvesView.limit };
  setText('command', commandFor(orders.length > 0 ? orders : (reading?.orders ?? []), comparison));

  const missing = figure.missing.map(({ recipe }) => nameOf(recipe));
  byId('wanted').hidden = missing.length === 0 || runs.ids.size > 0;
  setText('wanted-names', missing.join(', '));

  const now = address();
  if (now === doubted || `#${now}` === location.hash) return;
  // Browsers limit the length of an address, and how often it may change.
  tryTo(() => history.replaceState(null, '', `#${now}`));
  doubted = undefined;
  setText('link-fault');
  setText('copied');
}

/** A link fills in the form, and shows the curves that this browser has. It never starts a run. */
function openAddress(): void {
  const { fields, figure: shared, doubts } = fromAddress(location.hash);
  figure.want(shared);
  form.set((linked = fields));
  doubted = doubts.length > 0 ? address() : undefined;
  setText('link-fault', doubts.join(' '));
  runs.stop();
}

async function countWanted(): Promise<void> {
  await runs.start(
    figure.missing,
    (order) => waysToFill(order, shelf.entries),
    (id, order) => figure.showFor(order, id),
  );
}

async function run(): Promise<void> {
  const { orders, faults } = await form.read();
  if (figure.wanted && isSame(form.fields, linked)) return countWanted();
  if (orders.length === 0) {
    setText('status', 'Mend the marked field first.');
    return byId(Object.keys(faults)[0]).focus();
  }
  figure.want(undefined);
  byId('curves').scrollIntoView({ block: 'nearest' });
  await runs.start(
    orders,
    ({ recipe, steps }) => waysToAdd(recipe, steps[0], [...figure.others, ...figure.entries]),
    (id) => figure.showWithItsLike(id),
  );
}

async function copy(text: () => string, refusal: string): Promise<void> {
  await form.read();
  try {
    await navigator.clipboard.writeText(text());
    setText('copied', 'Copied.');
  } catch {
    setText('copied', `The browser refused. ${refusal}`);
  }
}

byId('run').onclick = run;
byId('count-wanted').onclick = countWanted;
byId('copy').onclick = (): Promise<void> =>
  copy(() => byId('command').textContent!, 'Select the command below, and copy it yourself.');
byId('copy-link').onclick = (): Promise<void> =>
  copy(() => new URL(`#${address()}`, location.href).href, 'Copy the address of this page.');
addEventListener('keydown', ({ key, ctrlKey, metaKey, target, defaultPrevented }) => {
  if (key === 'Escape' && !defaultPrevented) runs.stop();
  if (key === 'Enter' && (ctrlKey || metaKey || target instanceof HTMLInputElement)) void run();
});
addEventListener('storage', ({ key }) => {
  const entry = shelf.follow(key);
  if (entry) figure.offer(entry);
});
// A phone may end a page in the background without a word.
document.addEventListener('visibilitychange', () => shelf.save());
addEventListener('pagehide', () => shelf.save());
addEventListener('beforeunload', (event) => {
  shelf.save();
  if (shelf.isRefused) event.preventDefault();
});
addEventListener('hashchange', openAddress);

// After a reload the journal is ahead of the address, by whatever was typed in the last moment.
const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
if (journal.isResumed && (arrival?.type === 'reload' || !location.hash)) form.set(form.fields);
else openAddress();
curvesView.show();
