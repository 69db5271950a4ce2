// E-mail addresses as people type and paste them. No advice quotes one, since advice ends up in logs.
import { BadValue } from './reader.ts';

const plainAddress = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@([a-z\d-]+\.)+[a-z][a-z\d-]+$/;
const example = 'such as ana@example.com';

function readAddress(typed: string): string | BadValue {
  const address = typed.replace(/^mailto:/i, '');
  if (/^@?[\w-]+$/.test(address) || address.includes('github.com/')) {
    return new BadValue(
      'This is a name or a GitHub account, and team takes e-mail addresses.',
      `Give the address at which that person gets mail, ${example}.`,
    );
  }
  // Before the case is folded, which turns some other letters into ASCII.
  if (address.includes('@') && /[^ -~]/.test(address)) {
    return new BadValue(
      'This address has an accented, non-Latin or invisible character, and the platform never matches such an address.',
      'Type it again in plain letters, or give another address of that person. A domain can be given in its xn-- form.',
    );
  }
  const folded = address.toLowerCase();
  if (folded.startsWith('@') || folded.startsWith('*@')) {
    return new BadValue('A whole domain cannot be on the team.', `List each address, ${example}.`);
  }
  if (folded.endsWith('@users.noreply.github.com')) {
    return new BadValue(
      "GitHub's noreply addresses get no mail, so the code to sign in would never arrive.",
      'Give the address at which that person gets mail.',
    );
  }
  return folded.length <= 254 && plainAddress.test(folded)
    ? folded
    : new BadValue(
        'This is not an e-mail address.',
        `Give the whole address with no space in it, ${example}, or Ana <ana@example.com>. Put any note after a #.`,
      );
}

const unquoted = (text: string): string => text.replace(/^[\s"'“”‘’]+|[\s"'“”‘’]+$/g, '');

/** A word beside an address is taken for a name only outside `<…>`: `ana lee@example.com` is not lee's address. */
export function readAddresses(line: string): (string | BadValue)[] {
  return line
    .replace(/["“][^"“”@]*["”]\s*</g, '<')
    .split(/[,;]/)
    .map(unquoted)
    .filter((part) => part !== '')
    .flatMap((part) => {
      const address = /^[^<>@]*<([^<>]*)>$/.exec(part)?.[1]?.trim() ?? part;
      const words = address.split(/\s+/).map(unquoted);
      return (words.every((word) => /.@./.test(word)) ? words : [address]).map(readAddress);
    });
}
