/** What one passage says: its words, its ways on, and what it remembers. read-script.ts makes it. */
import type { Condition } from './markup/conditions';
import type { MusicTag, VideoTag } from './markup/pieces';
import type { Change, Need } from './marks/memory';

/** A link or a jump to another passage. */
export interface Way {
  label: string;
  target: string;
  picture?: string;
  needs: Need[];
  sets: Change[];
  code?: string;
  isDefault?: boolean;
  /** It is offered only when no link with an `{if}` is. */
  isElse?: boolean;
  /** The conditions of the macros around it. They are only reported: the link is always offered. */
  conditions?: Condition[];
}

export interface Script {
  /** The passage's words without markup, with its line breaks. */
  text: string;
  ways: Way[];
  /** A timed jump beside the links. It is taken when nobody answers. */
  timeout?: Way;
  /** Jumps that the macros would make only sometimes. They are not taken. */
  unsureJumps: Way[];
  videos: VideoTag[];
  /** The address in its `<img>`. */
  picture?: string;
  music?: MusicTag;
  /** Set as the scene starts. */
  sets: Change[];
  /** From `{at}` and `{time}`. */
  atMs?: number;
  timeMs?: number;
  /** The name in its `{ending}`. It is empty if the mark gives none. */
  ending?: string;
  /** From the passage's tags. */
  isTold?: boolean;
  isCredits?: boolean;
  macros: Set<string>;
  /** Error texts, appended to the passage's name. They never reveal a secret code. */
  faults: string[];
  /** The same for marks that are left out or may mislead. The film still plays. */
  slips: Set<string>;
}

/** Listed in `Script.macros` when the target of a link or a jump is computed by code. */
export const WORKED_OUT = 'a link whose target is worked out';

/** The links, and the timed jump if there is one. */
export const waysOn = ({ ways, timeout }: Script): Way[] => (timeout ? [...ways, timeout] : ways);

/** All that a scene or its links remember. */
export const changesIn = ({ sets, ways }: Script): Change[] => [sets, ...ways.map((way) => way.sets)].flat();

/** The link that a scene takes without asking, whatever is remembered. */
export const onlyWay = ({ ways: [way, other], timeout }: Script): Way | undefined =>
  way && !other && !timeout && !way.code && way.needs.length === 0 ? way : undefined;

/** Whether the scene may show options. */
export const asks = (script: Script): boolean => script.ways.length > 0 && !onlyWay(script);
