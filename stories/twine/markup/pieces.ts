/** What a passage's text is taken apart into, and the state of doing so. */
import { MAX_NESTING } from '../../engine/json';
import { StoryError } from '../../engine/story';
import { branchOf, joinedConditions, type Branch, type Condition } from './conditions';
import { Cursor } from './cursor';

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

/** A `<video>`. Its addresses are one clip in several formats. */
export interface VideoTag {
  addresses: string[];
  loops: boolean;
}

/** An instruction to this player, which no story format knows, such as `{remember key}`. */
export interface Mark {
  kind: 'mark';
  word: 'remember' | 'forget' | 'if' | 'unless' | 'else' | 'code' | 'default' | 'at' | 'time' | 'ending';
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

/** What the open bodies, taken together, mean for whatever stands inside them. */
interface Surroundings {
  hidesWords: boolean;
  governsLinks: boolean;
  linkConditions: Condition[];
  jumpConditions: Condition[];
}

const IN_NO_BODY: Surroundings = {
  hidesWords: false,
  governsLinks: false,
  linkConditions: [],
  jumpConditions: [],
};

function inside({ hides, link, branch, timer }: Body, outer: Surroundings): Surroundings {
  // Any other macro that hides its body waits for something, such as a click.
  const beforeJump = branch?.conditions ?? (hides && !timer ? ['other' as const] : []);
  return {
    hidesWords: outer.hidesWords || hides,
    governsLinks: outer.governsLinks || (hides && !link),
    linkConditions: joinedConditions(outer.linkConditions, branch?.conditions ?? []),
    jumpConditions: joinedConditions(outer.jumpConditions, beforeJump),
  };
}

export class Scan extends Cursor {
  readonly lines: Piece[][] = [[]];
  /** The names of the macros that were not understood. Never their arguments, which may hold a secret. */
  readonly macros = new Set<string>();
  readonly jumps: Jump[] = [];
  /** What to tell the author about marks that cannot work. Each text follows the passage's name. */
  readonly slips = new Set<string>();
  readonly videos: VideoTag[] = [];
  /** The address of the first picture that is no link. */
  picture?: string;
  music?: MusicTag;
  private readonly bodies: (Body & { surroundings: Surroundings })[] = [];
  private lastBranch?: Branch;

  constructor(
    source: string,
    /** The empty string when the story does not say. */
    readonly format: string,
  ) {
    super(source);
  }

  private get surroundings(): Surroundings {
    return this.bodies.at(-1)?.surroundings ?? IN_NO_BODY;
  }

  /** Whether the story is in this format, or might be. */
  mayBe(format: string): boolean {
    return this.format === '' || this.format.startsWith(format);
  }

  add(piece: Piece): void {
    const { governsLinks, linkConditions: conditions } = this.surroundings;
    const isGoverned = piece.kind === 'link' && governsLinks;
    const governed = isGoverned && { ...piece, isGoverned, ...(conditions.length > 0 && { conditions }) };
    this.lines.at(-1)?.push(governed || piece);
  }

  say(text: string): void {
    if (!this.surroundings.hidesWords) this.add({ kind: 'text', text });
  }

  show(picture: string | undefined): void {
    if (!this.surroundings.hidesWords) this.picture ??= picture?.trim() || undefined;
  }

  newLine(): void {
    this.lines.push([]);
  }

  open(body: Body): void {
    if (this.bodies.push({ ...body, surroundings: inside(body, this.surroundings) }) > MAX_NESTING)
      throw new StoryError(`has macros that lie more than ${MAX_NESTING} deep in each other.`);
  }

  /** What a macro such as `if` or `else` asks. Undefined for any other macro. */
  branch(macro: string, text: string): Branch | undefined {
    return branchOf(macro, text, this.lastBranch?.tests ?? []);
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
    const timed = this.bodies.filter(({ timer }) => timer);
    for (const { timer } of timed) if (timer) timer.hasJump = true;
    this.jumps.push({
      target,
      waits: waits || timed.length > 0,
      conditions: joinedConditions(this.surroundings.jumpConditions, conditions),
    });
  }
}

/**
 * A sticky pattern, and what to do with its match. Returning false leaves the text to the next rule. Match only the
 * opening sign of anything that may be left unclosed, and look for its end with the `Cursor`'s methods.
 */
export type Rule = [pattern: RegExp, read: (scan: Scan, match: RegExpExecArray) => unknown];
