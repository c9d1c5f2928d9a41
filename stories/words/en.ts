export const en = {
  video: 'Video',
  segmentMap: 'Segment map',
  moments: 'Moments',
  unreadable: '{name}: It could not be read ({cause}).',
  unrelated: '{name}: It is not a video, a story file or subtitles.',
  foundTwineFilm: 'A Twine film: {name}, with footage for {count} of {total} scenes.',
  foundNetflixFilm: 'A film in Netflix’s format: {names}.',
  foundWebStory: 'A web story: {name}.',
  foundOwnClips: 'A web story that plays its own clips: {name}.',
  foundShelf: 'A shelf of {count} titles: {names}.',
  willNotPlay: '{name} will not play. {cause}',
  passedOver: '{name} is passed over. {cause}',
  leftoverOther: 'It is not a film or a story, nor a part of one.',
  leftoverArchive: 'The archive holds no story.',
  leftoverPage: 'A page without scripts is taken for a readme. If it is a story, open it on its own.',
  leftoverCopy: 'It is another copy of {name}, with no video of its own.',
  stillMissing: 'Missing: {parts}.',
  videoElsewhere:
    'Its direct.json names the video {path}, which was not found. Put the video in the title’s folder.',
  videoUnnamed: 'Its direct.json is damaged, or names no video. Put the video in the title’s folder.',
  onlyVideos:
    'There is video ({names}), but no story. A film also needs a Twine story, or a segment map and moments, or an .intpak.',
  severalPages:
    'There are several pages ({names}), and none is index.html. Open the one that starts the story, or give it that name.',
  foundNothing:
    'No film or story was found among {names}. A film needs a Twine story, or a video with its story files. A web story needs an .html page.',
  foundNoFiles: 'There are no files in it.',
  unfinished: '{name}: Only a part of it is there. Let its download finish, or copy it again.',
  oversize:
    '{name}: It is {size} MB, and a story file may not be over {limit} MB. Keep pictures and sounds in files of their own.',
  otherArchive:
    '{name}: It is an archive in {format} format, and only ZIP is opened here. Unpack it with a program such as 7-Zip or The Unarchiver, and open the folder.',
  document:
    '{name}: It is a document in {format} format. A story must be a web page, or Twee saved as plain text.',
  savedPage:
    '{name}: It is a browser’s snapshot of a page, in which a story cannot run. Save the page as HTML, or download the story itself.',
  program: '{name}: It is a program, which cannot run here. Look for a version that plays in a browser.',
  shortcut: '{name}: It only points to something that is kept elsewhere. Get that, and open it.',
  zipDamaged: '{name}: The archive is damaged or incomplete. Download or make it again.',
  zipEncrypted: '{name}: The archive has a password. Unzip it yourself, and open the folder.',
  zipOutside: '{name}: The archive was refused, because “{entry}” points outside it.',
  zipMethod:
    '{name}: The archive is split, or packed in an unusual way. Unzip it yourself, and open the folder.',
  zipTooMany: '{name}: The archive has over {count} entries. Unzip it yourself, and open the folder.',
  zipTooLarge: '{name}: The archive holds over {gigabytes} GB. Unzip it yourself, and open the folder.',
  zipCrowded:
    '{name}: The other archives in this folder already hold too many files. Open this one on its own.',
  zipOver4Gb:
    '{name}: The archive is over 4 GB and lacks ZIP64, as older Macs make them. Unzip it on a Mac or with 7-Zip, and open the folder.',
  zipSwells:
    '{name}: The archive unpacks to far more text than a story has. If you trust it, unzip it yourself, and open the folder.',
  noRoom:
    'This browser has no room to unpack {gigabytes} GB. Unzip the archive yourself, and open the folder.',
  linkInvalid:
    'That is not a link that can be opened. It must start with http:// or https://, and hold no password.',
  linkOffline: 'This computer is offline. Connect to the internet, and try again.',
  linkUnreachable: '{host} could not be reached{detail}. Check the link and the connection, and try again.',
  linkSilent: '{host} has stopped answering. Try again later.',
  linkMissing: 'Nothing was found at {address} ({detail}). Check the link, capital letters too.',
  linkLogin:
    '{host} wants a login for this, or does not allow it. Download it in your browser, and open the file.',
  linkStatus: '{host} answered with an error ({detail}). Try again later.',
  linkNotAFilm:
    '{address} is not a published film, a ZIP or a shelf. If that page offers a download, open the download.',
  linkNewer:
    '{address} was published by a newer Show of Hands. Update this one, or play the film on its own page.',
  linkDamaged:
    'The list at {address} is damaged, or names files outside its folder. Ask its author to publish it again.',
  linkChanged: '{address} is not the file that its list describes. Ask its author to publish it again.',
  linkTooLarge:
    '{address} is too large to open by link: the limits are {gigabytes} GB, {count} files, and 32 MB of story files. Download it, and open its folder.',
  linkNoRoom: 'This browser has no room for {detail}. Download it, and open the file.',
  linkCutShort: 'The download of {address} broke off. Check the connection, and try again.',
  linkMixed:
    'This page is secure and {host} is not, so the browser will not fetch from it. Try the link with https://, or download it and drop it here.',
  linkRefused:
    '{host} does not let other sites read this (CORS). Download it and drop it here, or play it on its own page.',
  linkBarred:
    '{address} leads to this site’s own files or to a private address, so it was not opened. Ask for another link.',
  linkNested: '{address} is a shelf inside too many other shelves. Open it by its own link.',
  track: 'Track {number}',
  pictureSubtitles: '{name}: .{extension} subtitles are not supported. Use an .srt or .vtt file.',
  otherSubtitles: '{name}: .{extension} subtitles are not supported. Convert them to .srt or .vtt.',
  noTimings: '{name}: It holds no subtitles: no line gives a start and an end.',
};

export type Words = typeof en;
