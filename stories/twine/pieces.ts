/** What a passage's text is taken apart into, and the state of doing so. */
import { MAX_NESTING } from '../engine/json';
import { StoryError } from '../engine/story';
import { branchOf, type Branch, type Condition } from './conditions';

export interface Link {
  kind: 'link';
  label: string;
  target: string;
  picture?: string;
  /** True if it is inside a macro's body whose words are left out. */
  isGoverned?: boolean;
  /** Set if its macros would offer it only sometimes. */
  conditions?: Condition[];
}

/** A way on that nobody chooses, as in `(go-to: "Hall")`. */
export interface Jump {
  /** Undefined if the target is computed by code. */
  target?: string;
  /** True if it happens after a delay, or when the clip ends. */
  waits: boolean;
  conditions: Condition[];
}

/** An `<audio>`. Its addresses are one sound in several formats, and with none it is silence. */
export interface MusicTag {
  /** SugarCube's name for it. Its addresses are given in another passage. */
  track?: string;
  addresses: string[];
  loops: boolean;
}

/** An instruction to this player, which no story format knows, such as `{remember key}`. */
export interface Mark {
  kind: 'mark';
  word: 'remember' | 'forget' | 'if' | 'unless' | 'code';
  rest: string;
}

export type Piece = Link | Mark | { kind: 'text'; text: string };

/** The text that a macro applies to, such as that between `<<if>>` and `<</if>>`. */
export interface Body {
  closer: string;
  /** Whether its words depend on the macro, and so are left out. Its links are kept all the same. */
  hides: boolean;
  /** For a link whose target is still to come, as in `(link: "Run")[(goto: "Road")]`. */
  link?: { label: string; macro: string; hasTarget?: boolean };
  branch?: Branch;
  /** For a body that is shown after a while. The macro is understood if all that it does is jump. */
  timer?: { macro: string; hasJump?: boolean };
}

export class Scan {
  readonly lines: Piece[][] = [[]];
  /** The names of the macros that were not understood. Never their arguments, which may hold a secret. */
  readonly macros = new Set<string>();
  readonly jumps: Jump[] = [];
  /** The addresses of each `<video>`. */
  readonly videos: string[][] = [];
  music?: MusicTag;
  at = 0;
  private readonly bodies: Body[] = [];
  private lastBranch?: Branch;
  /** Where each text that has been looked for comes next, or -1. */
  private readonly places = new Map<string, number>();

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

  /** Where this text comes next. It is searched for once, however many macros ask. */
  find(text: string): number | undefined {
    let place = this.places.get(text);
    if (place === undefined || (place >= 0 && place < this.at)) place = this.source.indexOf(text, this.at);
    this.places.set(text, place);
    return place < 0 ? undefined : place;
  }

  /** Steps past `closer`, and gives what lay before it. */
  takeUpTo(closer: string): string | undefined {
    const [from, end] = [this.at, this.find(closer)];
    if (end === undefined) return undefined;
    this.at = end + closer.length;
    return this.source.slice(from, end);
  }

  add(piece: Piece): void {
    const isGoverned = piece.kind === 'link' && this.bodies.some(({ hides, link }) => hides && !link);
    const conditions = isGoverned ? this.bodies.flatMap(({ branch }) => branch?.conditions ?? []) : [];
    const governed = isGoverned && { ...piece, isGoverned, ...(conditions.length > 0 && { conditions }) };
    this.lines.at(-1)?.push(governed || piece);
  }

  say(text: string): void {
    if (!this.bodies.some(({ hides }) => hides)) this.add({ kind: 'text', text });
  }

  newLine(): void {
    this.lines.push([]);
  }

  open(body: Body): void {
    if (this.bodies.push(body) > MAX_NESTING)
      throw new StoryError(`has macros that lie more than ${MAX_NESTING} deep in each other.`);
  }

  /** What a macro such as `if` or `else` asks. Undefined for any other macro. */
  branch(macro: string, text: string): Branch | undefined {
    return branchOf(macro, text, this.lastBranch?.tests.slice(-MAX_NESTING) ?? []);
  }

  /** Closes the innermost body with this closer, and any inside it. Returns false if none was open. */
  close(closer: string): boolean {
    const index = this.bodies.findLastIndex((body) => body.closer === closer);
    if (index >= 0) this.closeFrom(index);
    return index >= 0;
  }

  closeFrom(index: number): void {
    for (const { link, timer, branch } of this.bodies.splice(index).reverse()) {
      if (link && !link.hasTarget) this.macros.add(link.macro);
      if (timer && !timer.hasJump) this.macros.add(timer.macro);
      this.lastBranch = branch;
    }
  }

  /** Records a `goto`. Inside a link macro's body it gives that link its target. Anywhere else it is a jump. */
  goTo(target: string): void {
    const link = this.bodies.findLast((body) => body.link)?.link;
    if (!link) return this.jump(target);
    link.hasTarget = true;
    this.add({ kind: 'link', label: link.label, target });
  }

  jump(
    target?: string,
    { waits, conditions }: Omit<Jump, 'target'> = { waits: false, conditions: [] },
  ): void {
    const timers = this.bodies.flatMap(({ timer }) => timer ?? []);
    for (const timer of timers) timer.hasJump = true;
    // Any other macro that hides its body waits for something, such as a click.
    const around = this.bodies.flatMap(
      ({ branch, timer, hides }): Condition[] => branch?.conditions ?? (hides && !timer ? ['other'] : []),
    );
    this.jumps.push({ target, waits: waits || timers.length > 0, conditions: [...around, ...conditions] });
  }
}

/** A sticky pattern, and what to do with its match. Returning false leaves the text to the next rule. */
export type Rule = [pattern: RegExp, read: (scan: Scan, match: RegExpExecArray) => unknown];
