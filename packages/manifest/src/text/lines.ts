/** Finds lines in a text by offset, whichever line ends it uses. */
export class Lines {
  readonly text: string;
  private readonly starts = [0];

  constructor(text: string) {
    this.text = text;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  /** Counted from 1. */
  numberAt(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  startAt(offset: number): number {
    return this.starts[this.numberAt(offset) - 1] ?? 0;
  }

  /** Where the line's text ends, before its line end. */
  endAt(offset: number): number {
    const next = this.starts[this.numberAt(offset)];
    if (next === undefined) return this.text.length;
    return next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  columnAt(offset: number): number {
    return offset - this.startAt(offset);
  }

  /** The unindented line with `start` to `end` replaced. Returns undefined if it is too long to show. */
  corrected(start: number, end: number, replacement: string): string | undefined {
    if (this.endAt(end) - this.startAt(start) > 5000) return undefined;
    const before = this.text.slice(this.startAt(start), start);
    return (before + replacement + this.text.slice(end, this.endAt(end))).trim();
  }
}
