// Arguments in commands that a person is to paste. PowerShell escapes quotes differently from sh, and takes curly
// quotes for straight ones.

/** Returns `text` quoted so that sh and PowerShell read it alike, or undefined if no quoting does that. */
export function quotedForAnyShell(text: string): string | undefined {
  // Windows PowerShell 5.1 passes a double quote or a final backslash on to a program unescaped.
  if (/"|\\$/.test(text)) return undefined;
  if (!/['‘’‚‛]/.test(text)) return `'${text}'`;
  return /[$`\\!“”„]/.test(text) ? undefined : `"${text}"`;
}

export const quotedForSh = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A path as an argument on this machine: for PowerShell on Windows, and for sh elsewhere. */
export function pathArgument(path: string, platform = process.platform): string {
  if (/^[\w./:-]+$/.test(path)) return path;
  if (platform !== 'win32') return quotedForSh(path);
  // A final backslash would escape the closing quote.
  const safe = path.replace(/\\$/, '/');
  // Double quotes suit cmd and Git Bash too.
  return /[$`“”„]/.test(safe) ? `'${safe.replace(/['‘’‚‛]/g, '$&$&')}'` : `"${safe}"`;
}
