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
  zipDamaged: '{name}: The archive is damaged or incomplete. Download or make it again.',
  zipEncrypted: '{name}: The archive has a password. Unzip it yourself, and open the folder.',
  zipOutside: '{name}: The archive was refused, because “{entry}” points outside it.',
  zipMethod:
    '{name}: The archive is split, or packed in an unusual way. Unzip it yourself, and open the folder.',
  zipTooMany: '{name}: The archive has over {count} entries. Unzip it yourself, and open the folder.',
  zipTooLarge: '{name}: The archive holds over {gigabytes} GB. Unzip it yourself, and open the folder.',
  track: 'Track {number}',
  pictureSubtitles: '{name}: .{extension} subtitles are not supported. Use an .srt or .vtt file.',
  otherSubtitles: '{name}: .{extension} subtitles are not supported. Convert them to .srt or .vtt.',
  noTimings: '{name}: It holds no subtitles: no line gives a start and an end.',
};

export type Words = typeof en;
