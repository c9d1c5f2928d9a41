export const en = {
  // The invitation
  scanToVote: 'Scan to vote',
  qrCode: 'QR code to join the party',
  orOpen: 'or open {site}',
  nobodyYet: 'Nobody has joined yet',
  countHere: '{count} here',
  connecting: 'Connecting…',
  hidePanel: 'Hide this panel',

  // A round
  decides: '{name} decides',
  voteOnPhones: 'Vote on your phones. The host can pick a winner from the toolbar button.',
  tooManyOptions: 'This choice has {count} options, and phones can show {most}. Choose on the screen.',
  continue: 'Continue',
  next: 'Next',
  goBack: 'Go back a page',
  close: 'Close',
  wait: 'Wait',
  yes: 'Yes',
  no: 'No',
  keep: 'Keep “{value}”',
  change: 'Change it',
  leaveBlank: 'Leave it blank',
  clickAgain: 'Vote on your phones. To choose this without a vote, click it again.',
  option: 'Option {number}',
  picture: 'Picture {number}',

  // Teaching a page
  teach: 'Teach this page',
  teachFirst: 'Click one of the options. It will not be chosen.',
  teachSecond: 'Now click another option.',
  teachUnlike: 'Those two have too little in common. Click one of the options again.',
  teachFound: '{count} options found. Are they the right ones?',
  teachNext: 'Teach the way on',
  teachText: 'Teach the text',
  teachClickNext: 'Click what moves the story on: its Next button, or the place to click.',
  teachClickText: 'Click the story’s text.',
  teachNoted: 'Noted. Are the right things marked?',
  teachAgain: 'Start again',
  teachUnsaved:
    'The rule could not be saved. Delete old parties or rules in the options, then teach the page again.',
};

export type Words = typeof en;
