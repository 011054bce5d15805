import type { Offer } from '../menus/menu.js';

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** An element such as `p` or `p.note`, whose children are nodes or plain text. The page never parses HTML. */
export function make(selector: string, ...children: (Node | string)[]): HTMLElement {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children);
  return element;
}

/** `subject` completes the button's name for a screen reader. */
export function button(words: string, subject: string, onclick: () => void): HTMLElement {
  const ariaLabel = `${words} ${subject}`;
  return Object.assign(make('button', words), { type: 'button', ariaLabel, onclick });
}

/** Sets a text only if it differs, so that a live region stays quiet and a selection stays. */
export function setText(id: string, text = ''): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

const shown = new WeakMap<Element, string>();

/** Makes an element's children anew only when `data` changes, so that the focus stays where it is. */
export function render(place: Element, data: unknown, children: () => (Node | string)[]): void {
  const key = JSON.stringify(data);
  if (shown.get(place) === key) return;
  shown.set(place, key);
  place.replaceChildren(...children());
}

/** A choice that the menu lacks shows as `otherwise`. */
export function fillMenu(id: string, { choices, chosen }: Offer, otherwise = 'As described'): void {
  const menu = byId<HTMLSelectElement>(id);
  const isListed = choices.some(([key]) => key === chosen);
  render(menu, [choices, isListed], () => {
    const groups = [...new Set(choices.map(([, , group]) => group))].flatMap((label) => {
      const options = choices.flatMap(([key, words, group]) =>
        group === label ? [new Option(words, key)] : [],
      );
      return label ? Object.assign(make('optgroup', ...options), { label }) : options;
    });
    return isListed
      ? groups
      : [Object.assign(new Option(otherwise), { disabled: true }), ...groups];
  });
  if (isListed) menu.value = chosen;
  else menu.selectedIndex = 0;
}

export function svgElement(source: string): SVGElement {
  return new DOMParser().parseFromString(source, 'image/svg+xml').firstElementChild as SVGElement;
}

export function download(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(make('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
