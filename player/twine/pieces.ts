/** What a passage's text is taken apart into, and the state of doing so. */

export interface Link {
  kind: 'link';
  label: string;
  target: string;
  picture?: string;
  /** It stands among words that a macro governs. */
  isGoverned?: boolean;
}

/** One of this player's own, as in `{remember key}`. */
export interface Mark {
  kind: 'mark';
  word: 'remember' | 'forget' | 'if' | 'unless' | 'code';
  rest: string;
}

export type Piece = Link | Mark | { kind: 'text'; text: string };

/** The stretch of text that a macro governs. */
interface Body {
  closer: string;
  /** Whether its words depend on the macro, and so are left out. Its links are kept all the same. */
  hides: boolean;
  /** For a link whose target is still to come, as in `(link: "Run")[(goto: "Road")]`. */
  link?: { label: string; macro: string; hasTarget?: boolean };
}

export class Scan {
  readonly lines: Piece[][] = [[]];
  /** The names of the macros that were not understood. Never their arguments, which may hold a secret. */
  readonly macros = new Set<string>();
  at = 0;
  private readonly bodies: Body[] = [];

  constructor(
    readonly source: string,
    /** The empty string when the story does not say. */
    readonly format: string,
  ) {}

  /** Whether the story is in this format, or might be. */
  mayBe(format: string): boolean {
    return this.format === '' || this.format.startsWith(format);
  }

  /** Steps over what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  add(piece: Piece): void {
    const isGoverned = piece.kind === 'link' && this.bodies.some(({ hides, link }) => hides && !link);
    this.lines.at(-1)?.push(isGoverned ? { ...piece, isGoverned } : piece);
  }

  say(text: string): void {
    if (!this.bodies.some(({ hides }) => hides)) this.add({ kind: 'text', text });
  }

  newLine(): void {
    this.lines.push([]);
  }

  open(body: Body): void {
    this.bodies.push(body);
  }

  /** Returns whether such a body was open. Any inside it end with it. */
  close(closer: string): boolean {
    const index = this.bodies.findLastIndex((body) => body.closer === closer);
    if (index >= 0) this.closeFrom(index);
    return index >= 0;
  }

  closeFrom(index: number): void {
    for (const { link } of this.bodies.splice(index))
      if (link && !link.hasTarget) this.macros.add(link.macro);
  }

  /** Gives the enclosing link its target. Returns whether there is such a link. */
  goTo(target: string): boolean {
    const link = this.bodies.findLast((body) => body.link)?.link;
    if (!link || link.hasTarget) return false;
    link.hasTarget = true;
    this.add({ kind: 'link', label: link.label, target });
    return true;
  }
}

/** A sticky pattern, and what to do with its match. Returning false leaves the text to the next rule. */
export type Rule = [pattern: RegExp, read: (scan: Scan, match: RegExpExecArray) => unknown];
