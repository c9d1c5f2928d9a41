// The `story` command, on stories that need no footage.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { story } from '../../cli/story';
import { writeFiles } from '../support/twine-film';

async function run(line: string) {
  const folder = writeFiles({
    'segments.json': { copyOf: 'player/demo/segments.json' },
    'moments.json': { copyOf: 'player/demo/moments.json' },
    'dangling.json': '{"momentsBySegment": {}, "segmentGroups": {"g": ["attic"]}}',
    'halls/halls.twee': ':: Start\nWhich?\n[[Go->Dark hall]] [[Out]]\n:: Dark hall\n:: Out',
  });
  const spies = (['log', 'error'] as const).map((name) => vi.spyOn(console, name).mockReturnValue());
  const code = await story(
    line.split(' ').map((arg) => (/\.(json|twee)$/.test(arg) ? join(folder, arg) : arg)),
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
  ['walk segments.json --choices', 2, /^$/, /needs a list/],
  ['check segments.json --choices 0', 2, /^$/, /belongs to "walk"/],
  ['check segments.json --fast', 2, /^$/, /Unknown option --fast/],
  ['check', 2, /^$/, /Name the story files/],
  ['dance', 2, /^$/, /Unknown command[^]*Usage/],
  ['walk -h', 0, /^Usage/, /^$/],
])('%s exits with %i', async (line, code, out, err) => {
  expect(await run(line)).toEqual({ code, out: expect.stringMatching(out), err: expect.stringMatching(err) });
});
