// Makes and finds elements. A label's words only ever become text nodes.

export type Child = Node | string | false | undefined;

export function find<T extends Element>(selector: string, type: new () => T): T {
  const found = document.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

export const present = (children: Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...present(children));
  return made;
}

/** A label's words, which run in their own direction and cannot reorder the text around them. */
export const words = (text: string): HTMLElement => element('bdi', '', text);

/** Writes only a change, so that a screen reader does not repeat a live region. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** A paragraph whose changes a screen reader reads out. */
export function liveText(className: string): HTMLElement {
  const made = element('p', className);
  made.setAttribute('aria-live', 'polite');
  return made;
}

/** One of the symbols in index.html. */
export function icon(name: string): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const [svg, use] = [document.createElementNS(namespace, 'svg'), document.createElementNS(namespace, 'use')];
  use.setAttribute('href', `#icon-${name}`);
  svg.setAttribute('class', `icon icon-${name}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.append(use);
  return svg;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.type = 'button';
  made.addEventListener('click', onClick);
  return made;
}

export function named<T extends Element>(name: string, target: T): T {
  target.setAttribute('aria-label', name);
  return target;
}

export function link(className: string, href: string, ...children: Child[]): HTMLAnchorElement {
  return Object.assign(element('a', className, ...children), { href });
}

export const fold = (title: string, content: Child): HTMLDetailsElement =>
  element('details', '', element('summary', '', title, icon('back')), content);

/** Calls back once, when the element comes within half a screen of being seen. */
export function whenNear(target: Element, callback: () => void): void {
  const watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      watcher.disconnect();
      callback();
    },
    { rootMargin: '50% 0px' },
  );
  watcher.observe(target);
}
