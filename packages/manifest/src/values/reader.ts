/** Why a typed value was not accepted. `suggestion` is the value most likely meant. */
export class BadValue {
  readonly cause: string;
  readonly remedy: string;
  readonly suggestion: string | undefined;

  constructor(cause: string, remedy: string, suggestion?: string) {
    this.cause = cause;
    this.remedy = remedy;
    this.suggestion = suggestion;
  }
}

/** Turns a value as a person typed it into its one clean form. */
export type Reader<T = string> = (typed: string) => T | BadValue;

/** A person's value inside a message: quoted, on one line and of bounded length. */
export function excerpt(value: string): string {
  return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
}
