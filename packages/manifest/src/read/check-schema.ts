// What ajv finds in a document's clean data, on the lines that it concerns.
import type { ErrorObject, ValidateFunction } from 'ajv';
import { errorAt, maxProblemsPerFile, type Advice, type Problem } from '../problem.ts';
import { definition, lazyValidator, schemaVersion } from '../schema/validator.ts';
import type { Path } from './nodes.ts';
import { alreadyReported } from './normalise.ts';

const validators = {
  catalog: lazyValidator(definition('catalog'), 'all errors'),
  manifest: lazyValidator(definition('manifest'), 'all errors'),
  asset: lazyValidator(definition('asset'), 'all errors'),
};

function adviceOn({ keyword, params, message = 'is wrong' }: ErrorObject, path: Path): Advice {
  const name = path.findLast((step) => !/^\d+$/.test(String(step))) ?? 'the file';
  if (keyword !== 'required') {
    return { cause: `${name} ${message.replace('NOT', 'not')}.`, remedy: 'Correct the value.' };
  }
  const missing = String(params.missingProperty);
  const where = name === path.at(-1) || path.length === 0 ? name : `this entry of ${name}`;
  return {
    cause: `${missing} is missing from ${where}.`,
    remedy: 'Add it:',
    mended: `${missing}: ${missing === 'schema' ? schemaVersion : '…'}`,
  };
}

export function checkSchema(
  kind: 'catalog' | 'manifest',
  file: string,
  data: object,
  lineOf: (path: Path) => number,
): Problem[] {
  const problems: Problem[] = [];
  function check(validate: ValidateFunction, value: unknown, base: Path): void {
    if (problems.length > maxProblemsPerFile || validate(value)) return;
    for (const error of validate.errors ?? []) {
      const steps = error.instancePath.split('/').slice(1);
      const found = steps.reduce<unknown>((parent, step) => (parent as Record<string, unknown>)[step], value);
      if (found === alreadyReported) continue;
      problems.push(errorAt(file, lineOf([...base, ...steps]), adviceOn(error, [...base, ...steps])));
    }
  }
  // One asset at a time: over a whole list, ajv copies the errors so far for each entry that has one.
  const { assets, ...header } = data as { assets?: unknown };
  check(validators[kind](), header, []);
  if (Array.isArray(assets)) {
    assets.forEach((asset, index) => check(validators.asset(), asset, ['assets', index]));
  }
  return problems;
}
