import { readFile } from 'node:fs/promises';
import { errorAt, ProblemsError } from '@label-vault/manifest';
import { explainError, ignoreUnlessBug, VaultError } from '@label-vault/vault';

test("a mistake in the user's files is counted, and handed on with its line", () => {
  const problems = [errorAt('a.yml', 3, { cause: 'Wrong.', remedy: 'Mend it.' })];
  expect(explainError(new ProblemsError(problems))).toEqual({
    message: 'Nothing was changed: 1 problem to mend first.',
    problems,
  });
});

test('an error of the system gets a remedy, and only a bug asks for a report', async () => {
  const absent = await readFile('/no/such/file').catch((error) => error);
  expect(explainError(absent).message).toMatch(/no such file.*Check the path and its spelling\.$/);
  expect(explainError(new VaultError('Run again.'))).toEqual({ message: 'Run again.' });
  expect(explainError(new TypeError('x')).message).toMatch(/fault of its own[^]*TypeError: x\n +at /);
  expect(ignoreUnlessBug(absent)).toBeUndefined();
  expect(() => ignoreUnlessBug(new TypeError('x'))).toThrow('x');
});
