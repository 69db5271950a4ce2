// What the CLI says while it works goes to standard error, so that standard output is the result alone.
import { createInterface } from 'node:readline/promises';
import { MultiBar, Presets } from 'cli-progress';
import { logText, progressLines, type Log, type Progress } from '@label-vault/vault';

export class Terminal {
  /** Notices and warnings, kept for --json. */
  readonly notes: string[] = [];
  private bars?: MultiBar;
  private running = 0;
  private readonly verbose: boolean;

  constructor(verbose: boolean) {
    this.verbose = verbose;
  }

  readonly log: Log = {
    debug: (message) => {
      if (this.verbose) this.say(`debug: ${message}`);
    },
    info: (message) => this.say(message),
    notice: (message) => this.note(message, 'Note'),
    warning: (message) => this.note(message, 'Warning'),
  };

  readonly progress: Progress = process.stderr.isTTY
    ? { start: (label, total) => this.startBar(label, total) }
    : progressLines(this.log);

  say(message: string): void {
    // A line that is printed between the bars' redraws would be drawn over.
    this.bars?.log(`${logText(message)}\n`);
    if (this.bars) this.bars.update();
    else process.stderr.write(`${logText(message)}\n`);
  }

  /** True if `expected` is typed after the question. With no terminal to ask on, it is false. */
  async confirm(lines: string[], question: string, expected: string): Promise<boolean> {
    if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
    for (const line of lines) this.say(line);
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    const answer = await prompt.question(logText(question)).catch(() => '');
    prompt.close();
    return answer.trim().toLowerCase() === expected.toLowerCase();
  }

  private note(message: string, kind: string): void {
    this.notes.push(message);
    this.say(`${kind}: ${message}`);
  }

  private startBar(label: string, total: number): ReturnType<Progress['start']> {
    const options = {
      format: '{bar} {percentage}% {label}',
      barsize: 24,
      clearOnComplete: true,
      linewrap: null,
      emptyOnZero: true,
    };
    const bars = (this.bars ??= new MultiBar(options, Presets.shades_classic));
    const room = Math.max(10, (process.stderr.columns || 80) - 32);
    const bar = bars.create(total, 0, { label: logText(label).replaceAll('\n', ' ').slice(0, room) });
    this.running++;
    return {
      update: (done) => bar.update(done),
      end: () => {
        bars.remove(bar);
        if (--this.running > 0) return;
        bars.stop();
        this.bars = undefined;
      },
    };
  }
}
