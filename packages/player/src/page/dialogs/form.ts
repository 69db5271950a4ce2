// A form of one field, which says what went wrong under it.
import { element, setText } from '../dom.ts';

export interface FieldForm {
  form: HTMLFormElement;
  field: HTMLInputElement;
  /** Runs one step at a time, and shows the problem that it resolves to. */
  run: (step: () => Promise<string | undefined>) => void;
  say: (problem: string) => void;
}

interface FormSettings {
  label: string;
  field: Record<string, string>;
  action: string;
  /** Resolves to the problem, if there is one. */
  submit: (value: string) => Promise<string | undefined>;
}

let forms = 0;

export function fieldForm({ label, action, submit, ...settings }: FormSettings): FieldForm {
  const plain = { autocapitalize: 'none', spellcheck: false, required: true };
  const field = element('input', 'code');
  Object.assign(field, plain, settings.field);
  const problem = Object.assign(element('p', 'bad'), { id: `problem-${++forms}` });
  problem.setAttribute('aria-live', 'polite');
  field.setAttribute('aria-describedby', problem.id);
  const send = element('button', 'pill accent', action);
  const form = element('form', '', element('label', '', label, field), problem, send);
  // The browser's own messages are not announced everywhere, and pass an address that has no dot.
  form.noValidate = true;
  const say = (text: string): void => setText(problem, text);

  function run(step: () => Promise<string | undefined>): void {
    if (send.hasAttribute('aria-disabled')) return;
    send.setAttribute('aria-disabled', 'true');
    say('');
    void step()
      .then((text = '') => {
        say(text);
        if (text) field.focus();
      })
      .finally(() => send.removeAttribute('aria-disabled'));
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    run(() => submit(field.value.normalize('NFKC').trim()));
  });
  return { form, field, run, say };
}
