// The rules that tell a story's options from furniture: the site's menus and the player's own buttons.

/** A `spare` option is offered only when the story has none of its own. */
export type Rank = 'story' | 'spare' | 'never';

/** What is known of one clickable thing. Its *kin* are the things like it in the same list. */
export interface Traits {
  /** It leaves the story, sends one of the site's forms, or is in a widget such as a cookie notice. */
  belongsToSite: boolean;
  /** It has been seen to behave as one of the player's controls. */
  isKnownControl: boolean;
  /** Start, Next, or an arrow that means one of those. */
  leadsOn: boolean;
  /** Restart, Close, Home, or the name of a language. */
  isWayOut: boolean;
  /** Save, Settings, Mute and the like. */
  isTool: boolean;
  /** Most of its kin are ordinary options, and its label is not one that only a menu has. */
  isAmongOptions: boolean;
  /** "Enable sound" beside "Disable sound". */
  isOneOfTwoSwitches: boolean;
  isIcon: boolean;
  /** A picture that is too large for a button, with no words and no kin. Only its file or class names it. */
  isLonePicture: boolean;
  /** A left arrow beside options that all have words. Among other arrows it would be a direction. */
  isBackArrow: boolean;
  /** It is in a header, a footer or a sidebar. */
  isInFrame: boolean;
  kinCount: number;
  /** Most of its kin are tools, ways out or the site's. */
  isAmongTools: boolean;
  /** It was on none of the earlier pages. False on the first page. */
  isNew: boolean;
}

interface Rule {
  name: string;
  applies(traits: Traits): boolean;
  rank: Rank;
}

/** With this many kin, a row of mostly tools is a toolbar. */
const TOOLBAR_KIN = 4;

/** The first rule that applies decides. */
const RULES: Rule[] = [
  { name: 'part of the site', rank: 'never', applies: (it) => it.belongsToSite },
  { name: 'a known control', rank: 'spare', applies: (it) => it.isKnownControl },
  { name: 'Start or Next', rank: 'story', applies: (it) => it.leadsOn },
  { name: '"Home" as a place to go', rank: 'story', applies: (it) => it.isWayOut && it.isAmongOptions },
  { name: 'a way out', rank: 'spare', applies: (it) => it.isWayOut },
  { name: 'a question about the sound', rank: 'spare', applies: (it) => it.isTool && it.isOneOfTwoSwitches },
  { name: '"Music" as an answer', rank: 'story', applies: (it) => it.isTool && it.isAmongOptions },
  {
    name: 'a picture named like a tool',
    rank: 'spare',
    applies: (it) => it.isTool && it.isLonePicture && !it.isInFrame,
  },
  { name: 'a tool', rank: 'never', applies: (it) => it.isTool },
  { name: 'an icon', rank: 'spare', applies: (it) => it.isIcon },
  { name: 'an arrow to the last line', rank: 'spare', applies: (it) => it.isBackArrow },
  { name: 'in a menu of the frame', rank: 'never', applies: (it) => it.isInFrame && it.isAmongTools },
  { name: 'in a toolbar', rank: 'spare', applies: (it) => it.isAmongTools && it.kinCount >= TOOLBAR_KIN },
  { name: 'came into the frame with a passage', rank: 'story', applies: (it) => it.isInFrame && it.isNew },
  { name: 'in the frame', rank: 'spare', applies: (it) => it.isInFrame },
];

export const rankOf = (traits: Traits): Rank => RULES.find((rule) => rule.applies(traits))?.rank ?? 'story';
