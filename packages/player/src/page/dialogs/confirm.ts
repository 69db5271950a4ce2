// Asks before a step that cannot be undone, and takes it.
import { explain, showAlert } from '../alert.ts';
import { button, element, liveText, setText } from '../dom.ts';
import { openDialog } from './dialog.ts';

interface Step {
  question: string;
  /** What will follow from it. */
  text: string;
  /** The name of the button that takes it. */
  verb: string;
  take: () => Promise<void>;
  /** Called once the dialog has given the focus back. */
  onTaken: () => void;
}

export function confirmStep({ question, text, verb, take, onTaken }: Step): void {
  const problem = liveText('bad');
  const cancel = button('pill', () => dialog.close(), 'Cancel');
  const proceed = element('button', 'pill accent', verb);
  // It may appear under the pointer, in time for the second half of a double click.
  proceed.addEventListener('click', ({ detail }) => {
    if (detail < 2) void confirm();
  });
  // Cancel comes first and so has the focus: a second Enter does no harm.
  const choices = element('div', 'choices', cancel, proceed);
  const dialog = openDialog(question, element('p', '', text), problem, choices);
  let isBusy = false;

  async function confirm(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    try {
      await take();
    } catch (error) {
      isBusy = false;
      const failure = `That did not work. ${explain(error)}`;
      if (dialog.open) setText(problem, failure);
      else showAlert(`${question} ${failure}`);
      return;
    }
    dialog.close();
    onTaken();
  }
}
