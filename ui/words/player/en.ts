export const en = {
  // The lobby
  openFilm: 'Open a film',
  ready: 'Ready to play',
  reading: 'Reading the files…',
  dropFiles:
    'Drop a film’s folder or ZIP, a web story’s page or folder, or a folder of several. A film is a Twine story with its clips, or a video with its story files. Nothing is uploaded.',
  oneChoice: '{count} choice',
  manyChoices: '{count} choices',
  aboutFilm: 'An interactive film with {choices}. Where it goes is up to you.',
  placeSaved: 'Your place is saved, {choices} in.',
  saveDamaged: 'The saved place was damaged and has been set aside. The film starts from the beginning.',
  start: 'Start',
  startParty: 'Vote with friends',
  resume: 'Resume',
  fromBeginning: 'From the beginning',
  fullScreen: 'Full screen',
  andMore: 'And {count} more.',
  openOwn: 'Open a film of your own',
  changeFiles: 'Add or change files',
  noFilm: 'No film at hand?',
  watchDemo: 'Watch the demo',

  // Files
  files: 'Files',
  video: 'Video',
  videoMissing: 'Missing: the film with every branch',
  segmentMap: 'Segment map',
  segmentMapMissing: 'Missing: the story file that lists the segments',
  moments: 'Moments',
  momentsMissing: 'Missing: the story file that holds the choices',
  twineStory: 'Twine story',
  clips: 'Clips',
  clipsMissing: 'None yet: name each after its passage',
  scenesShot: 'Scenes with a clip or a still: {count} of {total}',
  storyNotes: 'Notes on the story: {count}',
  aboutWebStory: 'A web story, to read together. Its saved games last until it is closed.',
  storyNeedsFile:
    '{name} needs {path}, which was not dropped with it. Drop its whole folder, or open it with the command: npm start -- {name}',
  storyHasPages:
    '{name} has gone on to another page, which cannot be shown in a dropped story. Open it with the command: npm start -- {name}',
  readOn: 'Read on without it',
  closeStory: 'Close the story',
  webStory:
    '{name} is a web story, because no passage has a clip. To make it a film, add a video named “{passage}”.',
  subtitlesOptional: 'Optional: .srt, .vtt or .ass',
  tracks: '{count} tracks',
  videoToPlay: 'Video to play',
  chooseFiles: 'Choose files',
  chooseFolder: 'Choose a folder',
  videoUrl: 'Video URL',
  orVideoUrl: 'Or a video URL: https://…',
  useUrl: 'Use URL',
  badAddress: 'A video’s address starts with http:// or https://.',
  passedOver: 'Files passed over: {count}',
  filesFailed: 'Those files could not be read ({cause}).',
  folderFailed:
    'The folder could not be opened. Use the address that the start command printed, on that computer ({cause}).',
  demoFailed: 'The demo could not be loaded. Reload the page to try again ({cause}).',
  serverAnswered: 'the server answered {status}',
  linkOutside: 'it is a link that leads out of the folder; pick the file itself with “Choose files”',
  linkBroken: 'it is a link to a file that is not there',
  licences: 'Open-source licences',

  // Archives
  unpacking: 'Unpacking the archive: {percent}%',

  // A shelf
  shelf: 'Shelf',
  aboutShelf: '{count} titles. Pick one, or let everyone vote.',
  voteOnTitle: 'Vote on what to watch',
  whatToWatch: 'What shall we watch?',
  moreTitles: 'More titles…',
  toShelf: 'Back to the shelf',
  leftAt: 'Left {choices} in',
  begun: 'Begun',
  watched: 'Watched',
  brokenTitles: 'Titles that cannot be played: {count}',

  // What is wrong with a video
  badPicture: 'This browser cannot decode the picture{picture} of {name}.',
  badSound: 'This browser cannot decode the sound{sound} of {name}.',
  badBoth: 'This browser cannot decode the picture{picture} or the sound{sound} of {name}.',
  cannotOpen:
    'This browser cannot open {name}. If it is there and plays elsewhere, it is in a format that the browser lacks.',
  maybeSilent:
    'This browser finds no sound in {name}. If it should have some, it is in a format that the browser lacks.',
  soundSlow: 'This computer cannot keep up with decoding the sound of {name}.',
  soundFailed: 'The sound of {name} could not be decoded.',
  badStill: 'This browser cannot show {name}. Save it as a JPEG.',
  alsoUnfit: 'These will not play properly either: {names}',
  mendAll:
    'Or convert every clip at once. Run this where you start Show of Hands, with the film’s folder for FOLDER:',
  unevenSound:
    '{loud} is about {count} dB louder than {quiet}. To make all clips equally loud, run this with the film’s folder for FOLDER:',
  brokeOff: '{name} could not be played to its end.',
  convert: 'To convert it, run this in its folder, then open the new file:',
  convertAddress: 'To convert it, run this, then open the new file:',
  incomplete:
    '{name} is incomplete: part of it is missing, and will not play. Let the download finish, then open it again.',
  cannotJump:
    'The server of {name} does not allow jumping within the video (it does not serve byte ranges). Download the file and open it here, or use another server.',
  shorter:
    'The video is shorter than the story: it lasts {video}, and the story needs {story}. It may be a cut with only one path. Open the version that holds every branch.',

  // Sound and subtitles
  languages: 'Sound and subtitles',
  sound: 'Sound',
  subtitles: 'Subtitles',
  storyLanguage: 'Choices',
  off: 'Off',
  forced: 'forced',
  hardOfHearing: 'SDH',
  notText: 'cannot be shown',
  cannotPlay: '{codec}, cannot be played',
  sizeAndDelay: 'Size and delay',
  size: 'Size',
  delay: 'Delay in seconds',
  codePage: 'Code page (change it if letters look wrong)',
  guess: 'Guess',
  guessed: 'Guessed: {name}',
  western: 'Western European',
  central: 'Central European',
  cyrillic: 'Cyrillic',
  baltic: 'Baltic',
  addSubtitles: 'Add subtitles',
  done: 'Done',
  noTextInside:
    'The subtitles inside this video are in a form that the player cannot show. Add an .srt file.',
  cannotShow: '{name} cannot be shown: {cause}.',
  tooLarge: 'it is over 32 MB',
  noSubtitles: 'it holds no subtitles',
  subtitlesEndEarly:
    'The subtitles in {name} end at {end}, far earlier than the story, which runs to {story}. They may be for a shorter cut, and will not match. Pick another track.',
  subtitlesUnreadable: '{name}: {count} of its subtitles cannot be read, and are left out.',

  // The film
  playback: 'Playback',
  play: 'Play',
  pause: 'Pause',
  paused: 'Paused',
  back: 'Back one choice',
  skip: 'Skip to the next choice',
  mute: 'Mute',
  unmute: 'Unmute',
  volume: 'Volume',
  restart: 'Restart',
  soundOn: 'Turn sound on',
  choose: 'Choose',
  option: 'Option {number}',
  secondsToChoose: '{count} seconds to choose',
  digitsEntered: '{count} of {length} digits entered',
  erase: 'Delete',
  cannotSave: 'Your place cannot be saved: the browser’s storage is full or blocked.',
  stalled:
    'Waiting for the video: its file is not being read. Check that its drive is connected. Your place is kept.',
  stalledServer: 'Waiting for the video: its server is slow or does not answer. Your place is kept.',
  tryAgain: 'Try again',
  dismiss: 'Close',

  // The end
  theEnd: 'The end',
  gotHere: 'You got here in {choices}. It could have gone differently.',
  anotherGo: 'Another go',
  watchCredits: 'Watch the credits',
  openAnother: 'Open another film',
  stopped: 'The film stopped',
  tooShort: 'The video ends before this part of the story. It may be a shorter cut of the film.',
  missingPart:
    'The video file is incomplete: this part is missing from it. Let the download finish, then open it again. Your place is kept.',
  videoFailed: 'The video could not be read{cause}. Check that it is still there. Your place is kept.',
};

export type Words = typeof en;
