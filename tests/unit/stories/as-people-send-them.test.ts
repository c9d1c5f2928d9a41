// One rule for matching names, and one for telling what a file is, whichever way the file arrives.
import { resolveObjectURL } from 'node:buffer';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { serveStory } from '../../../cli/serving/story-server';
import { StoryFiles } from '../../../embed/story/files';
import { fromFile } from '../../../player/files/sources';
import { describe as summaryOf } from '../../../stories/files/describe';
import { pictureUrl } from '../../../stories/files/pictures';
import { recognise } from '../../../stories/files/recognise';
import { afterwards } from '../../support/cleanup';
import { type Contents, foundByCommand, foundInDrop, foundWhenServed } from '../../support/media/handed-over';
import { writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const TWEE = ':: Start\n[[Two]]\n:: Two';

describe('an address finds its file', () => {
  async function served(files: Record<string, string>, address: string) {
    const server = await serveStory(join(writeFiles({ ...files, 'index.html': '' }), 'index.html'));
    afterwards(server.close);
    const cookie = (await fetch(server.address, { redirect: 'manual' })).headers.get('set-cookie') ?? '';
    return (
      await fetch(new URL(address, server.address), { headers: { cookie: cookie.split(';')[0] } })
    ).text();
  }

  async function dropped(files: Record<string, string>, address: string) {
    const blobs = Object.entries(files).map(([path, text]) => [path, new Blob([text])] as const);
    return resolveObjectURL((await StoryFiles.of(new Map(blobs))).addressOf(address) ?? '')?.text();
  }

  function inFilm(files: Record<string, string>, address: string) {
    const sources = Object.entries(files).map(([path, text]) => fromFile(new File([text], path), path));
    return resolveObjectURL(pictureUrl(address, { files: sources, storyPath: 'story.twee' }) ?? '')?.text();
  }

  test.each([
    ['Fähre.png', 'Fa\u0308hre.png'],
    ['Fa\u0308hre.png', 'Fähre.png'],
    ['F%C3%A4hre.png', 'FA\u0308HRE.PNG'],
    ['Art\\Sea.png', 'art/sea.png'],
    ['art%5Csea.png', 'art/sea.png'],
    ['./art/../a%20b.png?v=2', 'a b.png'],
    ['a%20b.png', 'a%20b.png'],
    ['100%.png', '100%.png'],
    ['İz.png', 'iz.png'],
    ['straße.png', 'STRASSE.png'],
  ])('%s finds %s, served, dropped and in a film', async (address, path) => {
    const files = { 'other.png': 'wrong', [path]: 'right' };
    const found = await Promise.all([served, dropped, inFilm].map((way) => way(files, address)));
    expect(found).toEqual(['right', 'right', 'right']);
  });

  test('the exact spelling wins', async () => {
    const files = { 'a.png': 'small', 'A.png': 'capital' };
    expect(await Promise.all([dropped(files, 'a.png'), inFilm(files, 'A.png')])).toEqual([
      'small',
      'capital',
    ]);
  });
});

test.each<[string, string | Uint8Array, RegExp]>([
  ['Ferry.rar', 'Rar!\x1a\x07\x01\x00', /archive in RAR format.*Unpack it/],
  ['Ferry.zip', 'Rar!\x1a\x07\x00', /archive in RAR format/],
  ['Ferry.7z', Buffer.from('377abcaf271c', 'hex'), /archive in 7z format/],
  ['Ferry.tar.gz', gzipSync(TWEE), /archive in gzip format/],
  ['Ferry', `${'story.twee'.padEnd(257, '\0')}ustar`, /archive in tar format/],
  ['Ferry.z01', 'PK\x07\x08', /split/],
  ['Ferry.zip.001', 'PK\x03\x04', /split/],
  ['Ferry.zip.crdownload', 'PK\x03\x04', /Let its download finish/],
  ['Ferry.docx', zipOf({ 'word/document.xml': '' }), /document in DOCX format/],
  ['Ferry.twee', `{\\rtf1\\ansi ${TWEE}}`, /document in RTF format.*plain text/],
  ['Ferry.pdf', '%PDF-1.7', /document in PDF format/],
  ['Ferry.webarchive', 'bplist00', /snapshot of a page/],
  ['Ferry.exe', 'MZ', /a program/],
  ['Ferry.url', '[InternetShortcut]', /kept elsewhere/],
])('%s says what it is, named or dropped', async (name, content, message) => {
  const summary = summaryOf(await foundByCommand({ [name]: content, 'other.twee': TWEE }, name));
  expect(summary).toMatch(new RegExp(`^${name}: .*${message.source}`));
  expect(summaryOf(await recognise([fromFile(new File([content], name))]))).toBe(summary);
});

test.each<[string, Contents, RegExp]>([
  ['Dropbox’s ZIP', { 'a.zip': zipOf({ '/': '', 'story.twee': TWEE }) }, /^A Twine film/],
  ['a ZIP renamed to .rar', { 'a.rar': zipOf({ 'story.twee': TWEE }) }, /^A Twine film/],
  ['Twee with no extension', { story: TWEE }, /^A Twine film/],
  ['a story six folders down', { 'a/b/c/d/e/f/story.twee': TWEE }, /^A Twine film/],
  ['a story beside a RAR', { 'story.twee': TWEE, 'raw.rar': 'Rar!\x1a\x07' }, /^A Twine film[^\n]*$/],
  ['only a RAR', { 'a.rar': 'Rar!\x1a\x07', 'Thumbs.db': 'x' }, /^a\.rar: It is an archive in RAR[^\n]*$/],
])('a folder with %s is the same to the command, served and dropped', async (_, files, expected) => {
  const summary = summaryOf(await foundByCommand(files));
  expect(summary).toMatch(expected);
  expect([summaryOf(await foundWhenServed(files)), summaryOf(await foundInDrop(files))]).toEqual([
    summary,
    summary,
  ]);
});

test.each([
  ['story.twee', TWEE],
  ['story.txt', TWEE],
  ['story.json', '{"initialSegment": "a"'],
])('a folder whose %s is just over the limit tells its size', async (name, start) => {
  const found = await foundInDrop({ [name]: start.padEnd(32 * 2 ** 20 + 1), 'Start.mp4': 'x' });
  expect(summaryOf(found)).toMatch(`${name}: It is 32.1 MB, and a story file may not be over 32 MB.`);
});
