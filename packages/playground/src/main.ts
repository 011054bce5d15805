import { byId, make } from './page/dom.js';
import { Form } from './page/form.js';
import { ResultsView } from './page/results-view.js';
import { SchemeView } from './page/scheme-view.js';
import { run, type Outcome } from './run.js';
import { commandFor } from './setup/command.js';
import { DEFAULTS, fromAddress, toAddress, type Fields } from './setup/fields.js';
import type { ChosenScheme, Plan, Reading } from './setup/plan.js';
import { uncodedPeer } from './setup/uncoded.js';

const schemeView = new SchemeView();
const resultsView = new ResultsView();
const form = new Form(showSetup);

/** The command of the set-up in the form, and the command of the curves on show. */
let command = '';
let last: { command: string; outcome: Outcome } | undefined;
let running: AbortController | undefined;

function schemesOf({ scheme }: Plan): ChosenScheme[] {
  const peer = uncodedPeer(scheme);
  return peer ? [scheme, peer] : [scheme];
}

function showSetup(fields: Fields, { plan, values }: Reading): void {
  history.replaceState(null, '', `#${toAddress(fields)}`);
  byId('link-fault').textContent = byId('copied').textContent = '';
  command = plan ? commandFor(fields, plan, schemesOf(plan)) : '';
  byId('command').textContent = command || 'Correct the set-up to see its command.';
  byId('stale').hidden = !last || last.command === command;
  schemeView.show(values.scheme?.description, values.rx);
}

function report(status: string, fault = '', remarks: string[] = []): void {
  byId('status').textContent = status;
  byId('run-fault').textContent = fault;
  byId('remarks').replaceChildren(...remarks.map((remark) => make('li', remark)));
  byId('run').textContent = running ? 'Stop' : 'Run';
}

async function start(): Promise<void> {
  const { plan, faults } = form.read();
  if (!plan) return byId(Object.keys(faults)[0]).focus();
  // The same set-up goes on from where it stopped.
  if (last?.command !== command) last = { command, outcome: { curves: [] } };
  const { outcome } = last;
  const { signal } = (running = new AbortController());
  byId('stale').hidden = true;
  report('Running…');
  resultsView.show(outcome);
  byId('curves').scrollIntoView({ block: 'nearest' });
  const fault = await run(plan, schemesOf(plan), outcome, signal, () =>
    resultsView.showSoon(),
  ).then(
    () => '',
    (error: Error) => error.message,
  );
  running = undefined;
  resultsView.show(outcome);
  if (fault) report('Failed.', fault);
  else if (signal.aborted) report('Stopped. Run goes on from here.');
  else report('Done.', '', resultsView.remarks());
}

async function copyCommand(): Promise<void> {
  if (!form.read().plan) return;
  try {
    await navigator.clipboard.writeText(command);
    byId('copied').textContent = 'Copied.';
  } catch {
    getSelection()?.selectAllChildren(byId('command'));
    byId('copied').textContent = 'The browser refused. The command is selected: copy it yourself.';
  }
}

/** A link fills in the form. It never starts a run. */
function openAddress(): void {
  try {
    form.show(fromAddress(location.hash));
  } catch (error) {
    form.show(DEFAULTS);
    byId('link-fault').textContent = (error as Error).message;
  }
}

byId('run').onclick = (): void => (running ? running.abort() : void start());
addEventListener('keydown', ({ key, ctrlKey, metaKey, target }) => {
  if (key === 'Escape') running?.abort();
  const isShortcut = ctrlKey || metaKey || target instanceof HTMLInputElement;
  if (key === 'Enter' && isShortcut && !running) void start();
});
byId('copy').onclick = copyCommand;
addEventListener('hashchange', openAddress);
openAddress();
resultsView.show({ curves: [] });
