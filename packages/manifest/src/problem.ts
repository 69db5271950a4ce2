/** Something wrong with a person's file, in the words they need to mend it. */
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

export function placeOf({ file, line }: Problem): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function adviceOf({ cause, remedy, mended }: Advice): string {
  return `${cause} ${remedy}${mended === undefined ? '' : `\n    ${mended}`}`;
}

export function formatProblem(problem: Problem): string {
  return `${placeOf(problem)}: ${adviceOf(problem)}`;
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

export function throwIfErrors(problems: Problem[]): void {
  if (problems.some(isError)) throw new ProblemsError(problems);
}
