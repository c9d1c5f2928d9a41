// A phrase names a label that the host's side wrote itself, so that each phone can say it in its own language.
// It travels beside the label, as `key` or `key:value`. A phone that does not know the key shows the label.

/** These stand for only the remark in brackets at a label's end, as in "The Ferry (Watched)". */
export type RemarkKey = 'watched' | 'begun' | 'leftAt' | 'untried';

export type PhraseKey =
  | RemarkKey
  // The player
  | 'start'
  | 'resume'
  | 'fromBeginning'
  | 'toShelf'
  | 'tryAgain'
  | 'anotherGo'
  | 'voteOnTitle'
  | 'moreTitles'
  | 'goBackTo'
  | 'elsewhere'
  | 'whatToWatch'
  | 'whereTo'
  // The page agent
  | 'continue'
  | 'next'
  | 'goBack'
  | 'playAgain'
  | 'close'
  | 'wait'
  | 'playClip'
  | 'yes'
  | 'no'
  | 'change'
  | 'leaveBlank'
  | 'keep'
  | 'option'
  | 'picture';

export const phrase = (key: PhraseKey, value?: string | number): string =>
  value === undefined ? key : `${key}:${value}`;
