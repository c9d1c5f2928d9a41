// The labels that we give to options and steps. They are apart so that the script on every page carries only these.
export const stockEn = {
  continue: 'Continue',
  next: 'Next',
  goBack: 'Go back a page',
  playAgain: 'Play again',
  close: 'Close',
  wait: 'Wait',
  playClip: 'Play the video',
  yes: 'Yes',
  no: 'No',
  keep: 'Keep “{value}”',
  change: 'Change it',
  leaveBlank: 'Leave it blank',
  option: 'Option {number}',
  picture: 'Picture {number}',
};
