/** Something wrong with a person's file, in the words they need to correct it. */
export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  line?: number;
  cause: string;
  remedy: string;
  /** The line as it should be typed, where that can be worked out. */
  mended?: string;
}

export type Advice = Pick<Problem, 'cause' | 'remedy' | 'mended'>;

export function errorAt(file: string, line: number | undefined, advice: Advice): Problem {
  return { severity: 'error', file, ...(line === undefined ? {} : { line }), ...advice };
}

export function warningAt(file: string, line: number | undefined, advice: Advice): Problem {
  return { ...errorAt(file, line, advice), severity: 'warning' };
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error';
}

export function formatProblem({ file, line, cause, remedy, mended }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${cause} ${remedy}${mended === undefined ? '' : `\n    ${mended}`}`;
}

export const maxProblemsPerFile = 500;

/** One file's problems in the order of its lines, each once, and no more than a person would read. */
export function sortAndLimit(problems: Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [`${problem.line ?? 0} ${problem.cause}`, problem]));
  const sorted = [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const [next] = sorted.splice(maxProblemsPerFile);
  if (!next) return sorted;
  const advice = { cause: 'More problems follow.', remedy: 'Mend those above first.' };
  return [...sorted, errorAt(next.file, next.line, advice)];
}

/** Stops an operation with everything that its checks found. */
export class ProblemsError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'));
    this.name = 'ProblemsError';
    this.problems = problems;
  }
}

export function throwErrorAt(file: string, line: number | undefined, advice: Advice): never {
  throw new ProblemsError([errorAt(file, line, advice)]);
}

export function throwIfErrors(problems: Problem[]): void {
  if (problems.some(isError)) throw new ProblemsError(problems);
}
