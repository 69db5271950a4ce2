// What a view is, and the views that have no catalogue in them.
import type { CatalogRelease } from '../../client.ts';
import { explain } from '../alert.ts';
import { button, element, type Child } from '../dom.ts';
import { isEndOfLink, leaveLink } from '../private-link.ts';

export interface View {
  title: string;
  content: HTMLElement;
  /** The one that it shows. */
  release?: CatalogRelease;
}

export function messageView(title: string, text: Child, action?: HTMLElement): View {
  const parts = [element('div', 'record'), element('h1', '', title), element('p', '', text), action];
  return { title, content: element('div', 'message', ...parts) };
}

export function endedLinkView(): View {
  const text = element(
    'span',
    '',
    'This link has ended, or was not copied whole. Ask the label for a new one.',
  );
  text.setAttribute('role', 'alert');
  return messageView('Private link', text, button('pill', leaveLink, 'See the label’s releases'));
}

export function failureView(error: unknown, retry: () => void): View {
  if (isEndOfLink(error)) return endedLinkView();
  const text = element('span', '', explain(error));
  text.setAttribute('role', 'alert');
  return messageView('This page did not load', text, button('pill accent', retry, 'Try again'));
}

/** The outline of what is to come. */
export function loadingView(of: 'label' | 'release'): View {
  const several = (count: number, className: string): HTMLElement[] =>
    Array.from({ length: count }, () => element('div', className));
  const outline =
    of === 'label'
      ? [element('div', 'line masthead'), element('div', 'grid', ...several(8, 'artwork'))]
      : [element('div', 'release', element('div', 'artwork'), element('div', '', ...several(5, 'line')))];
  return {
    title: 'Listen',
    content: element('div', 'loading', element('h1', 'unseen', 'Loading'), ...outline),
  };
}
