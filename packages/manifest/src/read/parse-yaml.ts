import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';
import { throwErrorAt } from '../problem.ts';
import { Lines } from '../text/lines.ts';

const maxNesting = 40;

/**
 * Parses with every value left as the text that was typed: the schema, not YAML, decides that 1979 is a
 * title. The parser is driven a token at a time so that endless nesting is refused before it is built.
 */
export function parseYaml(file: string, text: string): Document.Parsed[] {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  // `yaml` does not know the lone CR as a line end. Swapping it keeps every offset.
  for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxNesting) {
      throwErrorAt(file, new Lines(text).numberAt(parser.offset), {
        cause: `Lists and blocks are nested more than ${maxNesting} deep.`,
        remedy: 'Look for brackets that are never closed.',
      });
    }
  }
  tokens.push(...parser.end());
  return [...new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens, true, text.length)];
}
