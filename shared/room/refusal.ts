/** Why the room turns a message down, in the words of the host's log. */
export const REFUSALS = {
  unknown: 'a message from a phone that has not joined',
  locked: 'a new phone, because the room is locked',
  full: 'a new phone, because the room is full',
  removed: 'a message from a guest who was removed',
  'other-party': 'an act that was meant for another party',
  'round-closed': 'a ballot or suggestion for a round that is not open',
  'no-such-option': 'a ballot for an option that the round does not have',
  'unfit-suggestion': 'a suggestion that the field does not take, or that is there already or was struck',
  'too-many-suggestions': 'a suggestion beyond the limit',
  'playback-barred': 'a pause or play, because guests may not or the film is held',
  'step-gone': 'a step that is no longer on the screen',
  'host-goes-on': 'a step from a guest, while only the host may go on',
  'too-late': 'a pause, scroll, skip or reaction that took too long to arrive',
  'unfit-name': 'a name of which nothing can be seen',
  'no-ballots': 'a command to close a round that nobody has voted in',
  'no-such-guest': 'a command about a guest who is not in the room',
  'no-recap-now': 'a command to show the recap during a countdown',
  'words-gone': 'an approval or refusal of words that are no longer waiting',
  'not-cohost': 'a command from a guest who does not have the controls',
} as const;

export type Refusal = keyof typeof REFUSALS;
