import { FileLockedError } from '@label-vault/manifest';
import { explainError, pathArgument, quotedForAnyShell, quotedForSh } from '@label-vault/vault';

test.each([
  ['A$AP <a@label.example>', "'A$AP <a@label.example>'"],
  ["O'Brien", `"O'Brien"`],
  ['O’Brien', '"O’Brien"'],
  ["Ke$ha O'Brien", undefined],
  ["O'Brien!", undefined],
  ['Ana "Owl" B', undefined],
])('%s is quoted alike for sh and PowerShell, or not at all', (text, quoted) => {
  expect(quotedForAnyShell(text)).toBe(quoted);
});

test('an apostrophe is escaped for sh', () => {
  expect(quotedForSh("Ke$ha O'Brien")).toBe("'Ke$ha O'\\''Brien'");
});

test.each([
  ['linux', '../Masters/Midnight', '../Masters/Midnight'],
  ['linux', 'A$AP Live', "'A$AP Live'"],
  ['win32', 'C:\\Masters\\Night Owls', '"C:\\Masters\\Night Owls"'],
  ['win32', '.\\Night Owls\\', '".\\Night Owls/"'],
  ['win32', "D:\\A$AP's", "'D:\\A$AP''s'"],
])('on %s, the path %s can be pasted', (platform, path, argument) => {
  expect(pathArgument(path, platform)).toBe(argument);
});

test('a file that Windows keeps locked is explained in its own words', () => {
  const refusal = Object.assign(new Error('EPERM'), { code: 'EPERM', syscall: 'rename' });
  const error = new FileLockedError('write album.yml', refusal);
  expect(explainError(error).message).toBe(error.message);
});
