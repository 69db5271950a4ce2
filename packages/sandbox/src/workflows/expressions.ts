import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

export class Expression {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Contexts = Record<string, unknown>;

/** `success` is whether every earlier step or job succeeded. No run is ever cancelled here. */
function run(source: string, contexts: Contexts, success = true): data.ExpressionData {
  const functions = Object.entries({ success, cancelled: false, always: true }).map(([name, answer]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(answer),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver) as data.Dictionary;
  return new Evaluator(tree, values, new Map(functions.map((one) => [one.name, one]))).evaluate();
}

/** `value` with each expression in it worked out. */
export function evaluate(value: unknown, contexts: Contexts): unknown {
  if (value instanceof Expression) {
    return JSON.parse(JSON.stringify(run(value.source, contexts), data.replacer));
  }
  if (Array.isArray(value)) return value.map((item) => evaluate(item, contexts));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, evaluate(field, contexts)]));
}

/** Inputs, variables and outputs are text, and null is empty text. */
export function evaluateToText(fields: object | undefined, contexts: Contexts): Record<string, string> {
  const values = evaluate(fields ?? {}, contexts) as Record<string, string | number | boolean | null>;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')]));
}

/** An `if` with no status function in it also needs success. */
export function isMet(
  condition: Expression | string | undefined,
  contexts: Contexts,
  success: boolean,
): boolean {
  const source = (condition instanceof Expression ? condition.source : condition) ?? 'true';
  const whole = /\b(success|cancelled|always|failure)\(/.test(source) ? source : `success() && (${source})`;
  return run(`!!(${whole})`, contexts, success).coerceString() === 'true';
}
