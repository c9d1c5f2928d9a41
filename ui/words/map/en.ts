export const en = {
  map: 'Map of the story',
  endingsFound: 'Endings found: {found} of {total}',
  ending: 'Ending {number}',
  now: 'This time',
  before: 'Earlier',
  never: 'Not tried',
  rightCode: 'Right code',
  wrongCode: 'Wrong code',
  noAnswer: 'No answer',
  playFromHere: 'Play on from here',
  wholeMap: 'Whole map',
  noLayout: 'The map could not be drawn, so its choices are listed.',

  // Going back
  goBackTo: 'Go back to…',
  whereTo: 'Where do we go back to?',
  untried: 'not tried: {options}',
  elsewhere: 'Somewhere else',
  cancel: 'Cancel',

  // Forgetting
  forget: 'Forget the map',
  forgetWarning: 'Every path and ending found so far will be forgotten.',
  forgotten: 'The next go starts a new map.',
};

export type Words = typeof en;
