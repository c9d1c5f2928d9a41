// Which dropped files are a web story, what the story's frame is given, and how it finds a file by its name.
import { resolveObjectURL } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { StoryFiles } from '../../../embed/story/files';
import { readDropped } from '../../../player/files/dropped-story';
import { playerAfter } from '../../support/media/opened';
import { fromFile } from '../../../player/files/sources';
import { published } from '../../support/media/twine-film';

const sources = (files: Record<string, string>) =>
  Object.entries(files).map(([path, text]) => fromFile(new File([text], path), path));

async function afterDrops(...drops: Record<string, string>[]) {
  const { files: opened } = await playerAfter(...drops.map(sources));
  const story = opened.webStory.value;
  return { opened, page: story?.page.path, given: story && [...(await readDropped(story)).files.keys()] };
}

describe('a drop', () => {
  const TWINE = published({ Start: '[[On]]', On: '' });

  test.each([
    ['a lone page', { 'Tale.HTM': '<p>Once' }, 'Tale.HTM'],
    ['a folder’s index page', { 't/about.html': '', 't/index.html': '<p>Once' }, 't/index.html'],
    ['a Twine page without clips', { 'tale.html': TWINE }, 'tale.html'],
    ['an ink page with a clip', { 't/index.html': '<script src="ink.js">', 't/a.mp4': 'x' }, 't/index.html'],
    ['a Twine page with clips', { 't/tale.html': TWINE, 't/Start.mp4': 'x' }, undefined],
    ['a film that came with a page', { 'f/readme.html': '<p>Enjoy', 'f/film.mp4': 'x' }, undefined],
    ['pages of which none is the first', { 't/a.html': '', 't/b.html': '' }, undefined],
    ['a page deep in a folder', { 't/notes.txt': '', 't/www/index.html': '' }, 't/www/index.html'],
  ])('of %s', async (_, files, page) => expect((await afterDrops(files)).page).toBe(page));

  test('gives a story what pages are made of, and nothing that was opened before it', async () => {
    const { given, opened } = await afterDrops(
      { 'holiday.jpg': 'x' },
      { 't/index.html': '', 't/js/main.js': '', 't/tax.pdf': '', 't/.git/notes.txt': '' },
      { 'forgotten.css': '' },
    );
    expect(given).toEqual(['index.html', 'js/main.js', 'forgotten.css']);
    expect(opened.problems.value).toEqual([]);
  });

  test('of a film ends the story', async () => {
    expect((await afterDrops({ 'tale.html': '<p>Once' }, { 'film.mp4': 'x' })).page).toBeUndefined();
  });
});

describe("a story's files", () => {
  const filesOf = (files: Record<string, string>) =>
    StoryFiles.of(new Map(Object.entries(files).map(([path, text]) => [path, new Blob([text])])));

  test.each([
    '<img src="art/a b.png">',
    "<img SRC = './Art/A%20B.png?v=2'>",
    '<img src=art/a%20b.png>',
    '&lt;img src=&quot;art/a b.png&quot;&gt;',
    'background: url( "css/../art/a b.png" )',
  ])('are found in %s', async (text) => {
    const files = await filesOf({ 'art/a b.png': '' });
    expect(files.withAddresses(text)).toContain(files.addressOf('art/a b.png'));
  });

  test('leave other addresses, other pages and plain words alone', async () => {
    const files = await filesOf({ 'a.png': '', 'two.html': '' });
    const text =
      '<a href="two.html">a.png</a><img src="../a.png"><img src="//other.test/a.png"><img src="%.png">';
    expect(files.withAddresses(text)).toBe(text);
  });

  test('are found by a module’s imports, also in a cycle', async () => {
    const files = await filesOf({
      'js/a.js': "import './B.js'; import('./gone.js')",
      'js/b.js': 'export * from "../js/a.js"',
    });
    const page = files.linked('<!doctype html><script type=module>import "./js/A.js"</script>');
    const { imports } = JSON.parse(/^<!doctype html><script type="importmap">(.*?)</.exec(page)?.[1] ?? '');
    const importOf = async (code: string) =>
      resolveObjectURL(imports[/dropped-module-\d(?=["'];?(<\/script>| |$))/.exec(code)[0]]).text();
    const a = await importOf(page);
    expect(a).toMatch(/import\('\.\/gone\.js'\)$/);
    expect(await importOf(await importOf(a))).toBe(a);
  });

  test('are found from a style’s own folder', async () => {
    const files = await filesOf({ 'css/look.css': 'p{background:url(../a.png)}', 'a.png': '' });
    const style = await resolveObjectURL(files.addressOf('css/look.css')).text();
    expect(style).toBe(`p{background:url(${files.addressOf('a.png')})}`);
  });
});
