const WIDTH = 24;
/** The line is rewritten in place, which works only while it does not wrap. */
const LONGEST_LABEL = 44;

/** On a terminal, one line that is rewritten and then wiped. In a pipe or a file, a line for each quarter. */
export class ProgressBar {
  private percent = 0;

  constructor(
    private readonly label: string,
    private readonly output: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  ) {}

  /** `share` is from 0 to 1. */
  show(share: number): void {
    const step = this.output.isTTY ? 1 : 25;
    const percent = Math.floor((Math.min(share, 1) * 100) / step) * step;
    if (!(percent > this.percent) || percent === 100) return;
    this.percent = percent;
    const bar = '#'.repeat(Math.round((percent / 100) * WIDTH)).padEnd(WIDTH, '-');
    const line = `${this.label.slice(-LONGEST_LABEL)} [${bar}] ${percent}%`;
    this.output.write(this.output.isTTY ? `\r${line}` : `${line}\n`);
  }

  end(): void {
    if (this.output.isTTY && this.percent > 0)
      this.output.write(`\r${' '.repeat(LONGEST_LABEL + WIDTH + 8)}\r`);
  }
}
