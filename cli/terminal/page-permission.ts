// Asks in the terminal whether another site's page, open on this computer, may host a party through the tunnel.
import { createInterface } from 'node:readline';

/** A page could keep changing its address to fill the terminal. */
const MOST_QUESTIONS = 10;

export class PagePermission {
  private readonly allowed: Set<string>;
  private readonly asked = new Set<string>();
  private isAsking = false;

  constructor(
    origins: string[] = [],
    private readonly keyboard: NodeJS.ReadableStream & { isTTY?: boolean } = process.stdin,
  ) {
    this.allowed = new Set(origins);
  }

  /** A page that is refused keeps trying, so it gets in soon after the answer. */
  allowsPage(origin: string): boolean {
    if (this.allowed.has(origin)) return true;
    if (!this.isAsking && !this.asked.has(origin) && this.asked.size < MOST_QUESTIONS) this.ask(origin);
    return false;
  }

  private ask(origin: string): void {
    this.asked.add(origin);
    const page = origin === 'null' ? 'A file, or a page that hides its address,' : origin;
    const how = this.keyboard.isTTY ? 'type y and press Enter' : `start again with --allow-page ${origin}`;
    console.log(`\n${page} wants to host a party through this computer. If you opened it, ${how}.`);
    if (!this.keyboard.isTTY) return;
    this.isAsking = true;
    const lines = createInterface({ input: this.keyboard, terminal: false });
    lines.once('line', (answer) => {
      lines.close();
      this.isAsking = false;
      if (/^y(es)?$/i.test(answer.trim())) this.allowed.add(origin);
      console.log(this.allowed.has(origin) ? 'It may host.' : 'It may not host.');
    });
  }
}
