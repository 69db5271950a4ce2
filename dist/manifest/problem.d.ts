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
export declare function errorAt(file: string, line: number | undefined, advice: Advice): Problem;
export declare function warningAt(file: string, line: number | undefined, advice: Advice): Problem;
export declare function isError(problem: Problem): boolean;
export declare function formatProblem({ file, line, cause, remedy, mended }: Problem): string;
export declare const mostProblemsOfAFile = 500;
/** One file's problems in the order of its lines, each once, and no more than a person would read. */
export declare function tidied(problems: Problem[]): Problem[];
/** Stops an operation with everything that its checks found. */
export declare class ProblemsError extends Error {
    readonly problems: Problem[];
    constructor(problems: Problem[]);
}
export declare function throwIfErrors(problems: Problem[]): void;
