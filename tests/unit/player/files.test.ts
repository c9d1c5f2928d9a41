import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { begin, offerAt } from '../../../stories/engine/play';
import type { Story } from '../../../stories/engine/story';
import { pictureUrl } from '../../../stories/files/pictures';
import { OpenedFiles } from '../../../player/files/opened-files';
import type { Source } from '../../../stories/files/source';
import { fromAddress } from '../../../player/files/sources';
import { chooseVideo } from '../../../player/video/choose';
import type { Probe } from '../../../player/video/probe';
import { Programme } from '../../../player/showing/programme';
import { playerAfter } from '../../support/media/opened';
import { SAMPLE, bytesOf, twoDoors } from '../../support/media/player-stories';

function source(path: string, content: unknown = '', size?: number): Source & { bytesRead: number } {
  const bytes = Buffer.isBuffer(content) ? content : bytesOf(content);
  const file = {
    path,
    size: size ?? bytes.length,
    inFolder: path.includes('/'),
    bytesRead: 0,
    url: () => `blob:${path}`,
    async read(start: number, end: number) {
      file.bytesRead += Math.min(end, file.size) - start;
      return bytes.subarray(start, end);
    },
  };
  return file;
}

describe('the opened files', () => {
  test('opens none of a Twine film’s clips, and finds an option’s picture', async () => {
    const footage = ['f/start.mp4', 'f/two.MOV', 'f/art/go on.png'].map((path) =>
      source(path, 'x'.repeat(99)),
    );
    const { files: openedFiles } = await playerAfter([
      source('f/a.twee', ':: Start\n[[Go on->Two]] [[Start]]\n:: Two'),
      ...footage,
    ]);
    const story = openedFiles.story.value as Story;
    const [{ picture = '' }] = offerAt(story, begin(story))?.options ?? [];
    expect([footage.map(({ bytesRead }) => bytesRead), openedFiles.picture(picture)]).toEqual([
      [0, 0, 0],
      'blob:f/art/go on.png',
    ]);
  });

  test('sorts a folder by content, reads little of what is large, and passes over the rest', async () => {
    const film = source('f/film', '\0\0\0 ftypisom', 9e9);
    const huge = source('f/dump.json', '{"a":', 40e6);
    const { files: openedFiles } = await playerAfter([
      ...[
        source('f/one.txt', SAMPLE.moments),
        source('f/two.srt', SAMPLE.map),
        source('f/trailer.mp4', 'x'),
        film,
        huge,
      ],
      ...[
        source('f/words', '00:01.000 --> 00:02.000\nHi'),
        source('f/app.js', 'alert(1)'),
        source('f/.git/x.json', '{"initialSegment":'),
      ],
    ]);
    expect([openedFiles.title.value, openedFiles.video.value, openedFiles.subtitles.value.length]).toEqual([
      'The Cellar',
      film,
      1,
    ]);
    expect(openedFiles.story.value?.segments.size).toBe(8);
    expect(openedFiles.problems.value).toEqual([]);
    expect(openedFiles.passedOver.value).toEqual([
      expect.stringContaining('app.js'),
      expect.stringContaining('over 32 MB'),
    ]);
    expect(film.bytesRead + huge.bytesRead).toBeLessThan(20_000);
  });

  test('a broken file is named and costs nothing already opened', async () => {
    const { files: openedFiles } = await playerAfter(
      [source('a.json', SAMPLE.map), source('b.json', SAMPLE.moments)],
      [source('b.json', '{"momentsBySegment": {'), source('c.sup', 'PG'), source('d.srt', 'Hello')],
    );
    expect(openedFiles.problems.value).toEqual([
      expect.stringMatching(/^b\.json: .*not valid JSON/),
      expect.stringMatching(/^c\.sup: \.sup subtitles are not supported/),
      expect.stringMatching(/^d\.srt: .*no subtitles/),
    ]);
    expect(openedFiles.story.value).toBeDefined();
  });
});

test.each([
  ['art/a b.png', 'blob:f/story/art/a b.png'],
  ['../a%20b.png', 'blob:f/a b.png'],
  ['https://pictures.test/x/LOGO.webp', 'blob:f/logo.webp'],
  ['https://pictures.test/other.webp', 'https://pictures.test/other.webp'],
  ['data:image/png;base64,AAAA', 'data:image/png;base64,AAAA'],
  ['absent.png', undefined],
  ['javascript:alert(1)', undefined],
  [' Java\nScript:logo.webp', undefined],
  ['data:text/html,x', undefined],
  ['file:///logo.webp', undefined],
])('the picture %j is at %s', (address, expected) => {
  const files = ['f/a b.png', 'f/story/art/a b.png', 'f/logo.webp'].map((path) => source(path));
  expect(pictureUrl(address, { files, storyPath: 'f/story/moments.json' })).toBe(expected);
});

test('a video address must be http or https', () => {
  const paths = ['http://films.test/a.mp4?x', 'javascript:1', 'a.mp4'].map(
    (address) => fromAddress(address)?.path,
  );
  expect(paths).toEqual(['a.mp4', undefined, undefined]);
});

test('of several titles the video’s own is taken, in the language remembered, or else in English', async () => {
  const settings = reactive({ storyLanguage: 'ja' });
  const programme = new Programme(() => new OpenedFiles(undefined, settings));
  const stories = ['all/a/English info', 'all/a/French info', 'all/a/Thai info', 'all/z/story-ja'];
  await programme.add([
    source('all/a/film.mkv'),
    ...stories.map((path) => source(`${path}.json`, twoDoors())),
  ]);
  const openedFiles = programme.showing.value.files;
  expect(openedFiles.storyLanguages.value.map(({ label }) => label)).toEqual(['English', 'French', 'Thai']);
  expect(openedFiles.assembly.value.rulesFile?.name).toBe('English info.json');
  settings.storyLanguage = 'fr';
  expect(openedFiles.assembly.value.rulesFile?.name).toBe('French info.json');
});

test.each<[string, Record<string, Partial<Probe>>, string]>([
  ['one that plays beats a larger one', { 'a.mkv': { badSound: 'DTS' }, 'b.mp4': {} }, 'b.mp4'],
  ['a whole one beats an incomplete one', { 'a.mkv': { isIncomplete: true }, 'b.mp4': {} }, 'b.mp4'],
  ['a trailer does not beat the film', { 'a.avi': { opens: false }, 'b.mp4': { durationMs: 1 } }, 'a.avi'],
  ['a mended copy beats its original', { 'a.mkv': {}, 'a-mended.mp4': {} }, 'a-mended.mp4'],
  ['unless it is half made', { 'a.mkv': {}, 'a-mended.mp4': { opens: false } }, 'a.mkv'],
])('among videos, %s', async (_, probes, expected) => {
  const videos = Object.keys(probes).map((path, at) => source(path, '', 100 - at));
  const probeOf = async ({ path }: Source) => ({
    opens: true,
    durationMs: 9000,
    maybeSilent: false,
    ...probes[path],
  });
  expect((await chooseVideo(videos, 9000, probeOf))?.path).toBe(expected);
});
