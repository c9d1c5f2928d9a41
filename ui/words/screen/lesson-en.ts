// These stand apart from en.ts so that the script on every page does not carry them.
export const lessonEn = {
  teach: 'Teach this page',
  teachFound: '{count} options found.',
  teachFoundOne: 'One option found.',
  teachFoundNone: 'No options found. Click one of the options to add it. It will not be chosen.',
  teachCorrect: 'Click one of the options to add it, or its × to remove it.',
  teachRemove: 'Remove: {label}',
  teachMove: 'Move this bar',
  teachLeaves: 'That leaves the story or sends a form, so it is never offered.',
  teachDrawing:
    'This page is a drawing, which cannot be taught. Play it on the screen, and use “Ask the room” for its choices.',
  teachNext: 'Teach the way on',
  teachText: 'Teach the text',
  teachClickNext: 'Click what moves the story on: its Next button, or the place to click.',
  teachClickText: 'Click the story’s text.',
  teachAgain: 'Start again',
  teachUnsaved:
    'The rule could not be saved. Delete old parties or rules in the options, then teach the page again.',
};
