// A modal dialog, which is removed when it closes.
import { button, element, icon, named, words, type Child } from '../dom.ts';

export function openDialog(title: string, ...content: Child[]): HTMLDialogElement {
  const close = named(
    'Close',
    button('round close', () => dialog.close(), icon('close')),
  );
  const dialog = named(title, element('dialog', '', element('h2', '', words(title)), ...content, close));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
