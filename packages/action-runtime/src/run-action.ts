// What every action does around its work: log, outputs, summary and the one error handler.
import * as core from '@actions/core';
import { counted, isSystemError, logText, messageOf, Page, VaultError, type Log } from '@label-vault/vault';
import { isError, ProblemsError } from '@label-vault/manifest';
import { addProblems, annotate } from './annotate.ts';

export interface Step {
  log: Log;
  /** The job summary. */
  page: Page;
}

export interface Outcome {
  /** One line for the log. */
  headline: string;
  ok: boolean;
  outputs: Record<string, string | number | boolean | undefined>;
}

function explain(error: unknown, page: Page): Outcome {
  let headline = messageOf(error);
  if (error instanceof ProblemsError) {
    headline = `Nothing was changed: ${counted(error.problems.filter(isError).length, 'problem')} to mend first.`;
    annotate(error.problems);
  } else if (!(error instanceof VaultError) && !isSystemError(error)) {
    headline = `label-vault has met a fault of its own. Please report it with this log: ${headline}`;
    core.info(logText((error instanceof Error && error.stack) || ''));
  }
  page.paragraph(headline);
  if (error instanceof ProblemsError) addProblems(page, error.problems);
  return { headline, ok: false, outputs: {} };
}

export async function runAction(title: string, work: (step: Step) => Promise<Outcome>): Promise<void> {
  const notes: string[] = [];
  const noting =
    (write: (message: string) => void) =>
    (message: string): void => {
      notes.push(message);
      write(logText(message));
    };
  const log: Log = {
    info: (message) => core.info(logText(message)),
    notice: noting(core.notice),
    warning: noting(core.warning),
  };
  const page = new Page().heading(title);

  const { headline, ok, outputs } = await work({ log, page }).catch((error: unknown) => explain(error, page));
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value ?? '');
  if (process.env.GITHUB_STEP_SUMMARY) {
    await core.summary.addRaw(page.section('Notes', notes).toString()).write();
  }
  if (ok) log.info(headline);
  else core.setFailed(logText(headline));
}
