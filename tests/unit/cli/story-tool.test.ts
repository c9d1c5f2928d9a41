// The `story` command, on stories that need no footage.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { story } from '../../../cli/story/command';
import { writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

async function run(line: string) {
  const folder = writeFiles({
    'segments.json': { copyOf: 'player/demo/segments.json' },
    'moments.json': { copyOf: 'player/demo/moments.json' },
    'dangling.json': '{"momentsBySegment": {}, "segmentGroups": {"g": ["attic"]}}',
    'halls/halls.twee': ':: Start\nWhich?\n[[Go->Dark hall]] [[Out]]\n:: Dark hall\n:: Out',
    'film.zip': zipOf({ 'In/a.twee': ':: Start\n[[Up]] [[Down]]\n:: Up\n:: Down' }),
    'cut.zip': 'PK',
    'fake.json':
      '{"momentsBySegment": {"street": [{"startMs": 0, "endMs": 9, "choices": [{"id": "x"}, {"id": "y"}]}]}}',
    'shelf/One/a.twee': ':: Start',
    'shelf/Two/a.twee': ':: Start\n[[Gone]]',
  });
  const spies = (['log', 'error'] as const).map((name) => vi.spyOn(console, name).mockReturnValue());
  const code = await story(
    line.split(' ').map((arg) => (/\.(json|twee|zip)$|^shelf$/.test(arg) ? join(folder, arg) : arg)),
  );
  const [out, err] = spies.map((spy) => spy.mock.calls.join('\n'));
  vi.restoreAllMocks();
  return { code, out, err };
}

test.each([
  ['check moments.json segments.json', 0, /^\d+ segments, \d+ choice moments\nNo faults\.$/, /^$/],
  ['check segments.json dangling.json', 1, /faults?:\n[^]*"attic"/, /^$/],
  ['check segments.json', 1, /The moments file is missing/, /^$/],
  ['check segments.json absent.json', 1, /^(?![^]*is missing)[^]*There is no such file/, /^$/],
  ['check segments.json moments.json dangling.json', 1, /Name only one/, /^$/],
  ['walk halls/halls.twee --choices 0 --choices=1', 0, /^Start "Dark hall"\nStart Out$/, /^$/],
  ['walk halls/halls.twee --choices 1,0', 0, /^Start Out$/, /1 answer unused/],
  ['walk segments.json moments.json', 0, /^street$/, /^$/],
  ['walk segments.json dangling.json --choices 0', 1, /^$/, /"attic"/],
  ['map halls/halls.twee', 0, /<svg[^]*Dark hall/, /^(?!.*<svg)/],
  ['map segments.json dangling.json', 1, /<svg/, /"attic"/],
  ['check film.zip', 0, /^3 segments, 1 choice moment\n[^]*No faults\.$/, /^A Twine film: a\.twee/],
  ['walk film.zip --choices 1', 0, /^Start Down$/, /^$/],
  ['map film.zip', 0, /<svg[^]*Down/, /^(?!.*<svg)/],
  ['check cut.zip', 1, /cut\.zip: The archive is damaged/, /^$/],
  ['check segments.json fake.json', 0, /^(?![^]*No faults)[^]*Warning: No vote can change anything/, /^$/],
  ['check shelf', 1, /One\n[^]*No faults\.\n\nTwo\n[^]*"Gone"/, /A shelf of 2 titles/],
  ['walk shelf', 1, /^$/, /One, Two\. Name one of them/],
  ['mend film.zip', 1, /^$/, /Unzip it/],
  ['mend absent.zip', 1, /^$/, /no such folder/],
  ['mend shelf film.zip', 2, /^$/, /takes one folder/],
  ['walk segments.json --choices', 2, /^$/, /needs a list/],
  ['check segments.json --choices 0', 2, /^$/, /belongs to "walk"/],
  ['check segments.json --fast', 2, /^$/, /Unknown option --fast/],
  ['check', 2, /^$/, /Name the story files/],
  ['dance', 2, /^$/, /Unknown command[^]*Usage/],
  ['walk -h', 0, /^Usage/, /^$/],
])('%s exits with %i', async (line, code, out, err) => {
  expect(await run(line)).toEqual({ code, out: expect.stringMatching(out), err: expect.stringMatching(err) });
});
