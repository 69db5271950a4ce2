import { markdownText } from '@label-vault/manifest';

export interface Section {
  title: string;
  items: string[];
}

/** Room for the note that a list was cut, and for the closing paragraphs. */
const reserve = 3000;

/** A Markdown page that stays within a size, in which everything but `raw` text is escaped. */
export class Page {
  private readonly blocks: string[] = [];
  private room: number;

  /** GitHub refuses a job summary over 1 MiB rather than cut it. */
  constructor(largestBytes = 1_000_000) {
    this.room = largestBytes - reserve;
  }

  raw(markdown: string): this {
    this.blocks.push(markdown);
    this.room -= Buffer.byteLength(markdown) + 2;
    return this;
  }

  heading(text: string, level = 2): this {
    return this.raw(`${'#'.repeat(level)} ${markdownText(text)}`);
  }

  paragraph(text: string): this {
    return this.raw(markdownText(text));
  }

  code(text: string, language = 'text'): this {
    const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
    const fence = '`'.repeat(longest + 1);
    return this.raw(`${fence}${language}\n${text}\n${fence}`);
  }

  list(items: string[]): this {
    return this.rows(
      [],
      items.map((item) => `- ${markdownText(item)}`),
    );
  }

  table(columns: string[], rows: string[][]): this {
    const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
    return this.rows(
      [row(columns), row(columns.map(() => '---'))],
      rows.map((cells) => row(cells.map(markdownText))),
    );
  }

  /** Adds a heading and its list, unless the list is empty. */
  section(title: string, items: string[]): this {
    return items.length > 0 ? this.heading(title, 3).list(items) : this;
  }

  sections(sections: Section[]): this {
    for (const { title, items } of sections) this.section(title, items);
    return this;
  }

  toString(): string {
    return `${this.blocks.join('\n\n')}\n`;
  }

  private rows(header: string[], lines: string[]): this {
    let room = this.room;
    const fitting = lines.filter((line) => {
      room -= Buffer.byteLength(line) + 1;
      return room > 0;
    });
    if (fitting.length > 0) this.raw([...header, ...fitting].join('\n'));
    return fitting.length < lines.length
      ? this.raw(`… and ${lines.length - fitting.length} more, left out for size.`)
      : this;
  }
}
