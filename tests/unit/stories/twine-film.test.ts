import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../../cli/story/load';
import { clipTracks } from '../../../player/clips/subtitles';
import { begin, offerAt } from '../../../stories/engine/play';
import { walk } from '../../../stories/engine/walk';
import type { Source } from '../../../stories/files/source';
import { saveKey } from '../../../player/storage/saves';
import { filmOf, published, writeFiles } from '../../support/media/twine-film';

const PASSAGES = { Café: 'Où ça, déjà ?\n[[À côté->A & "B"]]\n[[End]]', 'A & "B"': '[[End]]', End: '' };
const TWEE = `:: StoryTitle\nTale\n\n:: StoryData\n{"start": "Café"}\n\n:: End\n\n:: Look [stylesheet]\na[[b]] {}
:: Café [day one] {"position":"1,2"}\n${PASSAGES.Café}\n\n::A & "B"{"size":"1,1"}\n[[End]]\n`;
const pathOf = async (twee: string, answers: string) =>
  walk((await filmOf(twee)).story, answers.split(',')).segments.join(' ');

describe('story files', () => {
  test.each<[string, string | Buffer]>([
    ['plain.twee', TWEE],
    ['windows.tw', `\ufeff${TWEE.replaceAll('\n', '\r\n')}`],
    ['notepad.twee.txt', Buffer.from(`\ufeff${TWEE}`, 'utf16le')],
    ['legacy.twee', Buffer.from(TWEE, 'latin1')],
    ['spaces.twee', TWEE.replace('->', ' -> ')],
    ['page.html', published(PASSAGES, 'Tale')],
  ])('%s gives the same story', async (name, content) => {
    const { story, faults } = await filmOf({ [name]: content });
    expect([faults, story.title, story.segments.size]).toEqual([[], 'Tale', 3]);
    expect(offerAt(story, begin(story))).toMatchObject({
      choice: { question: 'Où ça, déjà ?' },
      options: [{ label: 'À côté' }, { label: 'End' }],
    });
    expect(walk(story, ['-']).segments).toEqual(['Café', 'A & "B"', 'End']);
  });

  test('a page is read as a browser reads it', async () => {
    const { story, faults } = await filmOf({
      'a.html': `<!-- <tw-storydata name="Old"> --><textarea><tw-storydata name="Sample"></textarea>
        <TW-STORYDATA name='Th&eacute; > caf&#xe9;' startnode=2><tw-passagedata pid=1 name=A></tw-passagedata >
        <tw-passagedata pid=2 name=B>[[Caf&eacute-&gt;A]] [[R&amp;amp;B-&gt;B]]</tw-passagedata></tw-storydata>`,
    });
    expect([faults, story.title]).toEqual([[], 'Thé > café']);
    expect(offerAt(story, begin(story))?.options).toMatchObject([{ label: 'Café' }, { label: 'R&B' }]);
  });

  test('Twine 1 pages are read', async () => {
    const { story } = await filmOf({
      'old.html': String.raw`<html><div id="storeArea"><div tiddler="B" tags=""></div>
        <div tiddler="Start" tags="">Up\sdown?\n[[A|B]]\n[[B]]</div></div>`,
    });
    expect(offerAt(story, begin(story))).toMatchObject({
      choice: { question: 'Up\\down?' },
      options: { length: 2 },
    });
  });

  test('a long passage keeps its last sentences for the question, and all for its card', async () => {
    const { story, scenes } = await filmOf(
      `:: Start\n${'It rains. '.repeat(100)}\nStay?\n[[Yes->Start]] [[No->Start]]`,
    );
    expect(offerAt(story, begin(story))?.choice.question).toBe(`${'It rains. '.repeat(39)}Stay?`);
    expect(scenes.get('Start')?.text).toHaveLength(1005);
  });

  test('escapes are undone', async () => {
    const { scenes } = await filmOf(':: A \\[1\\] \\{x\\} [tag]\n\\:: Not a passage');
    expect([...scenes.values()]).toMatchObject([{ name: 'A [1] {x}', text: ':: Not a passage' }]);
  });

  test('a name that ends in a space, as Twine exports it, keeps its links and its clip', async () => {
    const { scenes, faults } = await filmOf(':: Start\n[[Hall <-Go]]\n:: Hall\\  {"size":"1,1"}', [
      'hall.mp4',
    ]);
    expect([faults, scenes.get('Hall ')?.clip]).toEqual([[], 'hall.mp4']);
  });

  test('the mark that Twine leaves in a new passage’s name is no part of the scene’s', async () => {
    const start = '[[Safe {code 451}]]';
    for (const others of [{ 'Safe {code 451}': '' }, { 'Safe {code 451}': '', Safe: '' }]) {
      const film = await filmOf({ 'a.html': published({ Start: start, ...others }) }, [
        'start.mp4',
        'safe.mp4',
      ]);
      expect([film.faults, walk(film.story, ['451']).segments]).toEqual([[], ['Start', 'Safe']]);
      expect(film.scenes.get('Safe')?.clip).toBe('safe.mp4');
    }
  });

  test('a file with a passage named Start is a part of a story that links to it, and otherwise its own', async () => {
    const pathsWith = async (text: string) =>
      (
        await filmOf({
          'a.twee': `:: StoryData\n{"start": "Intro"}\n:: Intro\n${text}`,
          'b.twee': ':: Start',
        })
      ).paths;
    expect(await Promise.all(['[[Begin->Start]]', 'Start here.'].map(pathsWith))).toEqual([
      ['a.twee', 'b.twee'],
      ['a.twee'],
    ]);
  });

  test('a story may be spread over files, and lie beside its own copies', async () => {
    const head = ':: StoryData\n{}\n:: Start\n[[Two]]';
    const film = await filmOf({
      'a (1).twee': head,
      'a.twee': head,
      'b/two.tw': ':: Two',
      'a.html': published({ Start: '' }),
    });
    expect([film.paths, film.faults]).toEqual([['a (1).twee', 'b/two.tw'], []]);
    expect(film.notes).toEqual(
      ['a.twee', 'a.html'].map((name) => `${name} is passed over: the story is read from a (1).twee.`),
    );
  });

  test('of an archive, the story with clips plays', async () => {
    const archive = published({ One: '' }, 'First') + published({ Two: '' }, 'Second');
    expect((await filmOf({ 'archive.html': archive }, ['two.mp4'])).story.title).toBe('Second');
  });

  test.each([
    [
      ':: Start\n[[hall]]\n:: Hall',
      'Passage "Start" links to "hall", and there is no such scene. Is it "Hall"?',
    ],
    [':: Start\n:: Start', 'Another passage is named "Start"'],
    [':: StoryData\n{"start": "Gone"}\n:: A', 'starts at "Gone"'],
    [':: StoryData\n{start\n:: A', 'not valid JSON'],
    ['', 'no passage'],
    [published({ A: 'Text' }).slice(0, -20), 'stops in the middle'],
  ])('%j has the fault %s', async (text, fault) => {
    expect((await filmOf(text)).faults).toEqual([expect.stringContaining(fault)]);
  });

  test('what is not run, never remembered or endless is noted', async () => {
    const twee =
      ':: StoryInit\n<<set $a to 1>>\n:: Start\n(if: $a)[[[A]]]\n[[A]] {if kye}\n[[https://a.test]]\n:: A\n[[A]]';
    expect((await filmOf(twee)).notes).toEqual([
      'Passage "StoryInit" is the story format\'s, and is not run.',
      'Passage "Start" links to "https://a.test", which is a web address and is left out.',
      'Passage "Start" has (if:), which the player does not understand and leaves out. Its links are offered regardless.',
      'Passage "Start" asks about "kye", and no passage has {remember kye}.',
      'Passage "A" comes round again for ever, with no choice on the way.',
    ]);
  });
});

describe('remembering', () => {
  const TAKE = ':: Start\n[[Leave->Door]]\n[[Take->Door]] {remember key}\n:: In\n:: Out\n';

  test('an option is offered only if its fact is remembered, and a lone one is taken without asking', async () => {
    const twee = `${TAKE}:: Door\n[[In]] {if KEY}\n[[Out]]`;
    expect([await pathOf(twee, '0'), await pathOf(twee, '1'), await pathOf(twee, '1,-')]).toEqual([
      'Start Door Out',
      'Start Door',
      'Start Door In',
    ]);
  });

  test('a lone option sets what it remembers, and no option is an ending', async () => {
    expect(await pathOf(`${TAKE}:: Door\n[[Door]] {if key} {forget key}`, '1')).toBe('Start Door Door');
  });

  test('a wrong code, or none, takes the other link or else plays the scene again', async () => {
    const twee = ':: In\n:: Out\n:: Start\n[[In]] {code 045}';
    const paths = (text: string) => Promise.all(['045', '450', '-'].map((answer) => pathOf(text, answer)));
    expect(await paths(twee)).toEqual(['Start In', 'Start Start', 'Start Start']);
    expect(await paths(`${twee}\n[[Out]]`)).toEqual(['Start In', 'Start Out', 'Start Out']);
  });
});

describe('footage', () => {
  test.each([
    ['Hall', 'clips/HALL.MOV'],
    ['Café', 'cafe\u0301.webm'],
    ['Straße', 'STRASSE.mp4'],
    ['İlk ışık', 'ilk ışık.mp4'],
    ["Who's there? 1/2", 'whos_there 1-2.mp4'],
    ['Hall', 'Hall.mp4.mp4'],
    ['Dr. No', 'dr. no.m4v'],
  ])('the clip of "%s" may be %s', async (name, path) => {
    const film = await filmOf(`:: ${name}`, [path]);
    expect([film.scenes.get(name)?.clip, film.looseEnds]).toEqual([path, []]);
  });

  test('a closer spelling wins, and a mended copy', async () => {
    const paths = ['a.mp4', 'A.mp4', '11.mp4', 'old/b.mp4', 'b.mov', 'c.mov', 'c-mended.mp4'];
    const { scenes } = await filmOf(':: a\n:: A\n:: 1.1\n:: b\n:: c', paths);
    expect([...scenes.values()].map(({ clip }) => clip)).toEqual([
      'a.mp4',
      'A.mp4',
      undefined,
      'b.mov',
      'c-mended.mp4',
    ]);
  });

  test('stills, subtitles and option pictures are found by name', async () => {
    const { scenes, story } = await filmOf(
      ':: Start\n[[Go on->A]]\n[[Run->B]]\n[[Hide->C]]\n:: A\n:: B\n:: C',
      [...['start.srt', 'subs/Start.fr.forced.vtt', 'art/go on.png', 'b.mov', 'b.heic', 'b.jpg', 'c.jpg']],
    );
    expect(scenes.get('Start')?.subtitles).toEqual(['start.srt', 'subs/Start.fr.forced.vtt']);
    expect(scenes.get('C')?.still).toBe('c.jpg');
    const pictures = offerAt(story, begin(story))?.options.map(({ picture }) => picture);
    expect(pictures).toEqual(['/art/go%20on.png', '/b.jpg', undefined]);
  });

  test('a clip that one passage plays is not called unused for another of a like name', async () => {
    const twee = ':: Start\n[[Who?]] [[Who!]]\n:: Who?\n:: Who!';
    expect((await filmOf(twee, ['Start.mp4', 'who.mp4', 'Who!.mp4'])).looseEnds).toEqual([]);
  });

  test.each([
    ['Dr. No', 'dr no'],
    ['Wait...', 'wait'],
    ['1.1', '1.1'],
    ['It', 'it'],
  ])('the subtitles of "%s" keep their languages as %s.LANGUAGE.srt', (scene, stem) => {
    const files = ['', '.en', '.fr.forced'].map((tag) => ({ path: `${stem}${tag}.srt` }) as Source);
    const tracks = clipTracks(new Map([[scene, files]]))(scene);
    expect(new Map(tracks.map(({ id, file }) => [id, file]))).toEqual(
      new Map(['clips', 'clips.en', 'clips.fr.forced'].map((id, index) => [id, files[index]])),
    );
  });

  test('two films with the same passages have a saved place each', async () => {
    expect(saveKey((await filmOf(TWEE.replace('Tale', 'Other'))).story)).not.toBe(
      saveKey((await filmOf(TWEE)).story),
    );
  });

  test('a saved place does not depend on it', async () => {
    expect(saveKey((await filmOf(TWEE, ['café.mp4'])).story)).toBe(saveKey((await filmOf(TWEE)).story));
  });
});

describe('on disk', () => {
  const checked = async (...paths: string[]) => (await load(paths)).stories[0];

  test('a published page is a whole story, and Twee may have more parts beside it', async () => {
    const folder = writeFiles({
      'tale.html': published({ Start: '[[More]]' }),
      'twee/tale.twee': ':: Start\n[[More]]',
      'twee/more.twee': ':: More\nThe end.',
    });
    expect((await checked(join(folder, 'tale.html'))).faults).toEqual([expect.stringContaining('"More"')]);
    expect((await checked(join(folder, 'twee/tale.twee'))).faults).toEqual([]);
  });

  test('the check names each broken link, missing or unused clip and unreachable scene', async () => {
    const folder = writeFiles({
      'a.twee': ':: Start\n[[Two]]\n[[Three]]\n:: Two\n:: Attic',
      'start.mp4': 'x',
      'old/start.mp4': 'x',
      'attic.clip': '\0\0\0\x0cftypmp42\0\0\0\x08moov',
      'IMG_1.MOV': 'x',
    });
    for (const path of [folder, join(folder, 'a.twee')])
      expect(await checked(path)).toMatchObject({
        faults: ['a.twee: Passage "Start" links to "Three", and there is no such scene.'],
        notes: [
          'Passage "Start" plays start.mp4, so old/start.mp4 is unused.',
          'Passage "Two" has no clip, and plays as a title card.',
          'Passage "Attic" is unreachable: no link leads to it from the start.',
          'IMG_1.MOV is unused: no passage is named "IMG_1".',
        ],
      });
  });

  test('a clip that is a link out of the folder is missing, as it is when served', async () => {
    const folder = writeFiles({
      'film/a.twee': ':: Start\n[[Two]]\n:: Two',
      'film/start.mp4': '',
      'b.mp4': '',
    });
    symlinkSync(join(folder, 'b.mp4'), join(folder, 'film/two.mp4'));
    expect((await checked(join(folder, 'film'))).notes).toEqual([
      expect.stringContaining('"Two" has no clip'),
    ]);
  });

  test('a page that is no story, and two stories at once, are refused', async () => {
    const folder = writeFiles({ 'a.html': '<p>', 'b.twee': ':: Start', 'c.twee': ':: Start' });
    const faultsOf = async (...names: string[]) =>
      (await checked(...names.map((name) => join(folder, name)))).faults;
    expect(await faultsOf('a.html')).toEqual([expect.stringContaining('holds no Twine story')]);
    expect(await faultsOf('b.twee', 'c.twee')).toEqual([expect.stringContaining('Name one story only')]);
  });
});
