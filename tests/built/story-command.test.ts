import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { story } from '../../cli/story/command';
import { addClips, guide, writeStory } from '../support/media/guide';
import { writeFiles } from '../support/media/twine-film';
import { blankVideo, srtOf } from '../support/media/video';

const folder = mkdtempSync(join(tmpdir(), 'story-command-'));
afterAll(() => rmSync(folder, { recursive: true }));

for (const [, name = '', json = ''] of guide.matchAll(/`(\w+\.json)`[^`]*:\n\n```json\n(.*?)```/gs))
  writeFileSync(join(folder, name), json);
writeFileSync(join(folder, 'dangling.json'), '{"momentsBySegment": {}, "segmentGroups": {"g": ["attic"]}}');
writeFileSync(
  join(folder, 'spaced.twee'),
  ':: Start\nWhich?\n[[Go->Dark hall]] [[Out]]\n:: Dark hall\n:: Out',
);
writeFileSync(
  join(folder, 'entities.html'),
  '<tw-storydata><tw-passagedata name="A">[[Caf&eacute;-&gt;A]] [[Home-&gt;A]]</tw-passagedata></tw-storydata>',
);

async function run(line: string): Promise<{ code: number; out: string; err: string }> {
  const spies = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  const code = await story(
    line.split(' ').map((arg) => (/\.(json|twee|html)$/.test(arg) ? join(folder, arg) : arg)),
  );
  const [out = '', err = ''] = spies.map((spy) => spy.mock.calls.join('\n'));
  vi.restoreAllMocks();
  return { code, out, err };
}

test('the commands in the guide print what the guide shows', async () => {
  addClips(join(writeStory(folder), 'doors'));
  addClips(join(writeStory(folder, 1), 'ferry'), 1);
  const examples = [...guide.matchAll(/^\$ npm run -s story -- (.*)\n([^$`]*)/gm)];
  expect(examples).toHaveLength(6);
  for (const [, line = '', out = ''] of examples)
    expect(await run(line)).toEqual({ code: 0, out: out.trim(), err: '' });
});

test('subtitles that start after their clip has ended are noted', async () => {
  const film = writeFiles(
    {
      'story.twee': ':: Start',
      'Start.mp4': { copyOf: blankVideo('blank.mp4', 3) },
      'Start.de.srt': srtOf([1, 2, 'In time']),
      'Start.en.srt': srtOf([3601, 3602, 'From the timeline']),
      'Start.fr.srt': srtOf([3640, 3642, 'From the middle of it']),
    },
    join(folder, 'late'),
  );
  expect((await run(`check ${film}`)).out.match(/^Note.*/gm)).toEqual([
    expect.stringMatching(/Start\.en\.srt starts at 01:00:01.*leaves out the hours/),
    expect.stringMatching(/Start\.fr\.srt starts at 01:00:40.*never shows/),
  ]);
});

test('a trim beyond the end of its clip is a warning', async () => {
  const film = writeFiles(
    { 'story.twee': ':: Start\n<video src="#t=5,9">', 'Start.mp4': { copyOf: blankVideo('blank.mp4', 3) } },
    join(folder, 'trimmed'),
  );
  expect((await run(`check ${film}`)).out).toContain(
    'Warning: Passage "Start" is trimmed to start at 5 s, and Start.mp4 lasts 3 s.',
  );
});

test('a half-downloaded clip is a fault', async () => {
  const clip = readFileSync(blankVideo('blank.mp4', 3));
  const film = writeFiles(
    { 'story.twee': ':: Start', 'Start.mp4': clip.subarray(0, clip.length / 2) },
    join(folder, 'half'),
  );
  expect(await run(`check ${film}`)).toMatchObject({
    code: 1,
    out: expect.stringMatching(/1 fault:\n.*Start\.mp4/),
  });
});

test.each([
  ['check segments.json dangling.json', 1, 'dangling.json: Group "g" refers to the segment "attic"'],
  ['check segments.json', 1, 'The moments file is missing'],
  ['check segments.json absent.json', 1, 'absent.json: There is no such file'],
  ['check segments.json moments.json dangling.json', 1, 'Name only one'],
  ['walk segments.json dangling.json --choices 0', 1, '"attic"'],
  ['walk segments.json moments.json --choices 9', 1, 'Answer 1 is "9"'],
  ['walk moments.json segments.json --choices=-,0', 0, '1 answer unused'],
  ['walk segments.json --choices', 2, 'needs a list'],
  ['walk spaced.twee --choices 0', 0, 'Start "Dark hall"'],
  ['map spaced.twee', 0, 'Dark hall</text>'],
  ['map entities.html', 0, '>Café</text>'],
  ['dance', 2, 'Usage'],
  ['--help', 0, 'Usage'],
])('%s exits with %i', async (line, code, text) => {
  const result = await run(line);
  expect(result.out + result.err).toContain(text);
  expect(result.code).toBe(code);
});
