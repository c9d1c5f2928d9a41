// Twine as authors write it: tags for clips and music, jumps, and logic that is not run.
import { describe, expect, test } from 'vitest';
import { begin, offerAt } from '../../../stories/engine/play';
import { walk } from '../../../stories/engine/walk';
import { assembleTwine } from '../../../stories/twine/assemble';
import { readTwineFile } from '../../../stories/twine/reading/read-file';
import { CLIP_END_MS } from '../../../stories/twine/timing';
import { filmOf } from '../../support/media/twine-film';

const storyIn = (format: string, start: string, rest = ':: Hall\n:: Out') =>
  `:: StoryData\n{"format":"${format}"}\n:: Start\n${start}\n${rest}`;

describe('a video tag', () => {
  test.each([
    '<video src="video/take 1.mp4" autoplay></video>',
    '<VIDEO controls><source src=\'video/take%201.webm\'><source src="video/take 1.mp4">No video here.</VIDEO>',
    '<video>\n  <source src="C:\\Users\\me\\video\\take 1.mp4" type="video/mp4">\n  No video here.\n</video>',
    '<video src="https://films.test/take%201.mp4?v=2">No video here.</video>',
  ])('%s names the clip, and its fallback is not shown', async (tag) => {
    const { scenes } = await filmOf(storyIn('Harlowe', `${tag}\nWhich way?\n[[Hall]] [[Out]]`), [
      'video/take 1.mp4',
      'Start.mp4',
    ]);
    expect(scenes.get('Start')).toMatchObject({ clip: 'video/take 1.mp4', text: 'Which way?' });
  });

  test('that names no file is noted', async () => {
    expect((await filmOf(':: Start\n<video src="gone.mp4"></video>')).notes).toEqual([
      expect.stringContaining('gone.mp4'),
    ]);
  });
});

describe('a jump', () => {
  test.each([
    ['Harlowe', '(go-to: "Hall")'],
    ['Harlowe', '(after: 3s)[(goto: "Hall")]'],
    ['Harlowe', '(live: 3s)[(stop:)(redirect: "Hall")]'],
    ['SugarCube', '<<goto "Hall">>'],
    ['SugarCube', '<<timed 3s>><<goto [[Hall]]>><</timed>>'],
    ['SugarCube', '<<script>>setTimeout(() => Engine.play("Hall"), 900)<</script>>'],
    ['Snowman', '<% story.show("Hall") %>'],
    ['Chapbook', "[JavaScript]\ngo('Hall')"],
    ['SugarCube', '<video src="a.mp4" onended="SugarCube.Engine.play(\'Hall\')"></video>'],
  ])('in %s, %s, leads straight on', async (format, jump) => {
    const { story, warnings } = await filmOf(storyIn(format, jump));
    expect([walk(story, []).segments, warnings]).toEqual([['Start', 'Hall'], []]);
  });

  test('that waits beside links is taken when nobody answers', async () => {
    const { story } = await filmOf(storyIn('Harlowe', '[[Out]] [[Start]](after: 9s)[(go-to: "Hall")]'));
    expect(['-', '0'].map((answer) => walk(story, [answer]).segments.at(-1))).toEqual(['Hall', 'Out']);
  });

  test('to no passage is a fault', async () => {
    expect((await filmOf(storyIn('Harlowe', '(go-to: "Attic")'))).faults).toEqual([
      expect.stringContaining('"Attic"'),
    ]);
  });
});

describe('logic that is dropped', () => {
  test('and decides the way is warned of, with marks that make the story right', async () => {
    const rest = (later: string) => `:: Later\n${later}\n:: Cell\n:: Home`;
    const [warning] =
      (
        await filmOf(
          storyIn(
            'SugarCube',
            '[[Run->Later][$ran to true]]\n[[Stay->Later][$ran to false]]',
            rest('<<if $ran>>[[On->Cell]]<<else>>[[On->Home]]<</if>>'),
          ),
        )
      ).warnings ?? [];
    const [cell, home, run, stay] = warning.match(/\[\[.*?\]\] \{.*?\}/g) ?? [];
    const marked = await filmOf(storyIn('SugarCube', `${run}\n${stay}`, rest(`${cell}\n${home}`)));
    expect([
      marked.warnings,
      ...['0', '1'].map((answer) => walk(marked.story, [answer]).segments.at(-1)),
    ]).toEqual([[], 'Cell', 'Home']);
  });

  test.each([
    ['Harlowe', '(if: $gold > 3)[[[Hall]]] [[Out]]'],
    ['Harlowe', '(go-to: (either: "Hall", "Out"))'],
    ['SugarCube', '<<goto $next>>'],
  ])('in %s, %s, has no marks, and points to the story’s own page', async (format, start) => {
    expect((await filmOf(storyIn(format, start))).warnings).toEqual([
      expect.stringMatching(/"Start".*changes the story.*own page/),
    ]);
  });

  test('and changes only words is a note', async () => {
    const { warnings, notes } = await filmOf(storyIn('Harlowe', '(if: $a)[Again?] [[Hall]] [[Out]]'));
    expect([warnings, notes.length]).toEqual([[], 1]);
  });
});

test('a scene with something to hear is heard out before its options show', async () => {
  const showMs = async (files: string[]) => {
    const { story } = await filmOf(storyIn('Harlowe', '[[Hall]] [[Out]]'), files);
    return (offerAt(story, begin(story))?.choice.showMs ?? 0) - CLIP_END_MS;
  };
  expect(await Promise.all([['Start.mp4'], ['Start.png', 'Start.mp3'], ['Start.png']].map(showMs))).toEqual([
    0, 0, -4000,
  ]);
});

test('music that loops is known in the scenes after it, and a still has its own sound', async () => {
  const { scenes } = await filmOf(
    storyIn('Harlowe', '<audio src="theme.mp3" autoplay loop></audio>[[Hall]]'),
    ['theme.mp3', 'Start.png', 'Start.mp3'],
  );
  const music = { path: 'theme.mp3', loops: true };
  expect([scenes.get('Start'), scenes.get('Hall')]).toMatchObject([
    { music, sound: 'Start.mp3', still: 'Start.png' },
    { earlierMusic: music },
  ]);
});

test('SugarCube’s audio macros start and stop music', async () => {
  const rest =
    ':: Hall\n<<audio ":all" stop>>\n:: StoryInit\n<<cacheaudio "bg" "sound/a.ogg" "sound/a.mp3">>';
  const { scenes } = await filmOf(
    storyIn('SugarCube', '<<audio ":playing" stop>><<audio bg volume 0.5 loop play>>[[Hall]]', rest),
    ['sound/a.mp3'],
  );
  expect([scenes.get('Start')?.music, scenes.get('Hall')?.music]).toEqual([
    { path: 'sound/a.mp3', loops: true },
    { loops: false },
  ]);
});

test.each([
  ['newer than its original', { size: 9, modifiedMs: 2 }, 'Start-mended.mp4', 0],
  ['older than a new take', { size: 9, modifiedMs: 0 }, 'Start.mov', 1],
  ['empty', { size: 0, modifiedMs: 2 }, 'Start.mov', 0],
])('with a mended copy that is %s', async (_, copy, clip, notes) => {
  const film = assembleTwine(await readTwineFile('a.twee', Buffer.from(':: Start')), [
    { path: 'Start.mov', kind: 'video', size: 9, modifiedMs: 1 },
    { path: 'Start-mended.mp4', kind: 'video', ...copy },
  ]);
  expect([film.scenes.get('Start')?.clip, film.notes.length]).toEqual([clip, notes]);
});

test.each([
  ['SugarCube', `${'<<if $a>>'.repeat(300)}x${'<</if>>'.repeat(300)}`, /200 deep/],
  ['Harlowe', `${'(if: $a)['.repeat(300)}x${' ]'.repeat(300)}`, /200 deep/],
  ['SugarCube', '<<if $a>>'.repeat(50_000), /100,000 letters/],
])('a passage in %s that is past a limit is refused', async (format, start, why) => {
  expect((await filmOf(storyIn(format, start))).faults).toEqual([expect.stringMatching(why)]);
});
