// The command with an archive or a shelf: what it serves, and that it leaves nothing behind.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { runUnbuilt } from '../../support/command/command';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { type Files, writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const FILM = { 'story.twee': ':: Start', 'Start.mp4': '0123456789' };

function open(files: Files, name = '', temporary = scratchFolder()) {
  const command = runUnbuilt(['--no-browser', join(writeFiles(files), name)], { TMPDIR: temporary });
  const unpacked = () =>
    readdirSync(temporary, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.startsWith('show-of-hands'))
      .map((path) => path.replace(/^[^/]+/, ''));

  async function served() {
    const address = new URL(await command.printed(/open (http:\S+folder=\S+)/));
    const root = `http://127.0.0.1:${address.port}/folder/${address.searchParams.get('folder')}/`;
    const { files: listed } = await (await fetch(root)).json();
    const read = async (path: string, headers = {}) => (await fetch(root + path, { headers })).text();
    return { paths: listed.map(({ path }: { path: string }) => path).sort(), read };
  }
  return { command, unpacked, served };
}

test('a pack is served with its video and nothing else that lies beside it, and is deleted at Ctrl-C', async () => {
  const pack = zipOf({ 'map.json': bytesOf(SAMPLE.map), 'info.json': bytesOf(SAMPLE.moments) });
  const { command, served, unpacked } = open(
    { 'A.intpak': pack, 'A.mkv': 'video', 'tax.txt': 'mine' },
    'A.intpak',
  );
  const { paths, read } = await served();
  expect(paths).toEqual(['A.intpak/info.json', 'A.intpak/map.json', 'A.mkv']);
  expect([await read('A.mkv', { Range: 'bytes=1-2' }), await read('tax.txt')]).toEqual([
    'id',
    'Not found.\n',
  ]);
  expect(command.output).toContain('A film in Netflix’s format');
  expect(unpacked()).toContain('/A.intpak/map.json');
  expect([await command.stop(), unpacked()]).toEqual([0, []]);
});

test('a shelf’s archive is unpacked only when it is asked for', async () => {
  const { served, unpacked } = open({ 'A.zip': zipOf(FILM), 'B/story.twee': ':: Start' });
  const { paths, read } = await served();
  expect([paths, unpacked()]).toEqual([['A.zip/Start.mp4', 'A.zip/story.twee', 'B/story.twee'], []]);
  expect(await read('A.zip/Start.mp4', { Range: 'bytes=2-4' })).toBe('234');
});

test('a zipped web story is served, and what a killed command left is swept up', async () => {
  const temporary = scratchFolder();
  mkdirSync(join(temporary, 'show-of-hands-unpacked-99999999-old'));
  const story = zipOf({ 'Tale/index.html': '<p>Once', 'Tale/run.exe': '' });
  const { command, unpacked } = open({ 'tale.zip': story }, 'tale.zip', temporary);
  await command.printed(/(The story, for this computer only)/);
  expect(unpacked()).toEqual(['', '/tale.zip', '/tale.zip/Tale', '/tale.zip/Tale/index.html']);
});

test.each([
  [
    'whose last clip is damaged',
    zipOf([
      { name: 'a.twee', content: ':: Start' },
      { name: 'z.mp4', content: 'x', statedCrc: 1 },
    ]),
    /a\.zip: The archive is damaged/,
  ],
  ['that points outside', zipOf({ ...FILM, '../a.txt': '' }), /points outside/],
  ['with no story', zipOf({ 'tax.pdf': '' }), /No film or story was found among tax\.pdf/],
])('an archive %s is refused, and nothing is left', async (_, bytes, why) => {
  const { command, unpacked } = open({ 'a.zip': bytes }, 'a.zip');
  expect([await command.exited, unpacked()]).toEqual([1, []]);
  expect(command.output).toMatch(why);
  expect(command.output).not.toMatch(/serving|\n +at /);
});
