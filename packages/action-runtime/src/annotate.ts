import * as core from '@actions/core';
import { formatProblem, type Problem } from '@label-vault/manifest';
import { logText, type Page } from '@label-vault/vault';

/** Marks each problem on its line. GitHub shows ten of a kind there, and the rest in the log. */
export function annotate(problems: Problem[]): void {
  for (const problem of problems) {
    core[problem.severity](logText(formatProblem(problem)), { file: problem.file, startLine: problem.line });
  }
}

export function addProblems(page: Page, problems: Problem[]): void {
  const words = (severity: Problem['severity']): string[] =>
    problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => formatProblem(problem).replace('\n   ', ' →'));
  page.section('To mend', words('error')).section('To look at', words('warning'));
}
