import type { KeyInput, Page } from 'puppeteer-core';

/** Tabs in the background get no animation frames, so conditions are polled. */
const POLLED = { polling: 50 };

/** The page as a user works it, in either browser. It waits on conditions, and never on time. */
export class Tab {
  constructor(readonly page: Page) {}

  async until(condition: (...args) => unknown, ...args: unknown[]) {
    await this.page.waitForFunction(condition, POLLED, ...args);
  }

  /** Until the form has taken in all that was typed and chosen. */
  settled() {
    return this.until(() => document.querySelector('#setup')?.ariaBusy === 'false');
  }

  shows(selector: string, pattern: RegExp) {
    const holds = (selector, source) =>
      [...document.querySelectorAll(selector)].some((one) => RegExp(source).test(one.textContent));
    return this.until(holds, selector, pattern.source);
  }

  texts(selector: string): Promise<string[]> {
    return this.page.$$eval(selector, (all) => all.map((one) => one.textContent));
  }

  async text(selector: string) {
    return (await this.texts(selector)).join('\n');
  }

  description() {
    return this.text('.cm-line');
  }

  value(id: string): Promise<string> {
    return this.page.$eval(`#${id}`, (control) => control.value);
  }

  async click(selector: string) {
    await this.page.click(selector);
    await this.settled();
  }

  async control(key: KeyInput) {
    await this.page.keyboard.down('Control');
    await this.page.keyboard.press(key);
    await this.page.keyboard.up('Control');
  }

  /** Selects all that a field holds, and types over it key by key. It does not wait. */
  async type(id: string, text: string) {
    await this.page.focus(`#${id}`);
    await this.control('a');
    await this.page.keyboard.press('Backspace');
    await this.page.keyboard.type(text);
  }

  async paste(text: string) {
    await this.type('scheme', '');
    await this.page.$eval(
      '#scheme',
      (editor, text) => {
        const clipboardData = { getData: (type) => (type === 'text/plain' ? text : '') };
        const event = new Event('paste', { bubbles: true, cancelable: true });
        editor.dispatchEvent(Object.assign(event, { clipboardData }));
      },
      text,
    );
    await this.settled();
  }

  async choose(id: string, key: string) {
    const chosen = await this.page.select(`#${id}`, key);
    if (chosen[0] !== key) throw new Error(`The menu ${id} does not offer ${key}.`);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async start() {
    await this.page.$eval('#status', (status) => (status.textContent = ''));
    await this.page.click('#run');
  }

  async run() {
    await this.start();
    await this.shows('#status', /Done|Failed|Mend/);
    const status = await this.text('#status, #run-fault');
    if (!status.startsWith('Done')) throw new Error(status);
  }

  /** The text of the file that a button gives. */
  async download(kind: 'json' | 'csv' | 'svg'): Promise<string> {
    await this.page.evaluate(() => {
      globalThis.saved = undefined;
      URL.createObjectURL = (blob) => ((globalThis.saved = blob), '');
      HTMLAnchorElement.prototype.click = () => {};
    });
    await this.page.focus(`#save-${kind}`);
    await this.page.keyboard.press('Enter');
    await this.until(() => globalThis.saved);
    return this.page.evaluate(() => globalThis.saved.text());
  }

  async curves() {
    return JSON.parse(await this.download('json')).curves;
  }

  hash(): Promise<string> {
    return this.page.evaluate(() => location.hash.slice(1));
  }
}
