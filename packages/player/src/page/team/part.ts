// A part of the team's panel, which loads what it shows.
import { explain } from '../alert.ts';
import { button, element, liveText, present, setText, type Child } from '../dom.ts';

export interface Part {
  content: HTMLElement;
  load: () => void;
  /** Says what was done, and takes the focus from the button that did it, which is about to go. */
  announce: (news: string) => void;
}

export function loadedPart(what: string, draw: () => Promise<Child[]>): Part {
  const [status, body] = [liveText('news'), element('div', '', element('p', 'hint', 'Loading…'))];
  status.tabIndex = -1;
  let latest = {};

  async function load(): Promise<void> {
    const thisLoad = (latest = {});
    const children = await draw().catch((error: unknown) => {
      const retry = button('pill', () => void load(), 'Try again');
      return [element('p', 'bad', `The ${what} did not load. ${explain(error)}`), retry];
    });
    if (thisLoad !== latest) return;
    if (body.contains(document.activeElement)) status.focus({ preventScroll: true });
    body.replaceChildren(...present(children));
  }

  function announce(news: string): void {
    setText(status, news);
    status.focus({ preventScroll: true });
  }

  return { content: element('div', 'part', status, body), load: () => void load(), announce };
}
