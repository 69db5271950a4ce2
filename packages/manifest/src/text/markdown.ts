const entities: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/**
 * A person's words for one line or table cell of GitHub's Markdown, where they make no markup, link or
 * mention. A zero-width space breaks what a backslash cannot.
 */
export function markdownText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replace(/[\\`*[\]|~$]|(?<![a-z0-9])_|_(?![a-z0-9])|^[#+=-]/gi, '\\$&')
    .replace(/[<>&]/g, (character) => entities[character] ?? character)
    .replace(/@|#(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)/gi, '$&\u200b');
}
