import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { walk } from '../../../stories/engine/walk';
import { recognise } from '../../../stories/files/recognise';
import { fromBytes } from '../../../stories/files/source';
import {
  LIST_NAME,
  addressIn,
  readList,
  type FilmList,
  type ShelfList,
} from '../../../stories/published/list';

const SHELF = pathToFileURL(join('tests/fixtures/published-1', LIST_NAME)).href;
const bytesAt = (address: string): Buffer => readFileSync(new URL(address));
const film = (more: object): string =>
  JSON.stringify({ version: 1, kind: 'film', title: 'A', files: [], ...more });

test('a shelf of version 1 is read whole, and its film plays to an ending', async () => {
  const shelf = readList(String(bytesAt(SHELF))) as ShelfList;
  expect(shelf).toEqual(JSON.parse(String(bytesAt(SHELF))));
  const address = addressIn(SHELF, shelf.titles[1].list);
  const list = readList(String(bytesAt(address))) as FilmList;
  expect(list).toEqual(JSON.parse(String(bytesAt(address))));

  const found = await recognise(
    list.files.map(({ path, at }) => fromBytes(bytesAt(addressIn(address, at ?? path)), path)),
  );
  if (found.kind !== 'twine-film') throw new Error(found.kind);
  expect([...found.film.faults, ...(found.film.warnings ?? [])]).toEqual([]);
  expect(found.film.scenes.get('Café #1?')?.still).toBe('Café #1.svg');
  expect(walk(found.film.story, ['0', '42']).segments).toEqual(['Start', 'Café #1?', 'Home']);
  expect(walk(found.film.story, ['-']).segments).toEqual(['Start', 'Pier']);
});

test('a field that is not known is ignored, and a later version is told from damage', () => {
  expect(readList(`\uFEFF${film({ rating: 'U' })}`)).toEqual(JSON.parse(film({})));
  expect([film({ version: 2 }), film({ files: 3 }), '<!doctype html>', 'null'].map(readList)).toEqual([
    'newer',
    ...Array(3).fill('unreadable'),
  ]);
});

test.each(['../a', 'a/../../b', '/a', '//host/a', 'https://host/a', '', '\ud800'])(
  '%j is no path',
  (path) => {
    const lists = [
      { picture: path },
      { files: [{ path, size: 1 }] },
      { files: [{ path: 'a', size: 1, at: path }] },
    ];
    expect(lists.map(film).map(readList)).toEqual(Array(3).fill('unreadable'));
  },
);

test.each(['a #1?.mp4', '100%.png', '..\\a', '%2e%2e/a', 'data:x'])(
  '%j stays in the list’s folder',
  (path) => {
    const address = addressIn('https://host/films/one/list.json?x', path);
    expect(decodeURIComponent(new URL(address).pathname)).toBe(`/films/one/${path}`);
  },
);
