// What is found in a film's folder, and paths as other systems see them.
import { statSync, symlinkSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { isInside, isPlainAddress, nameOnDisk } from '../../../relay/static/paths';
import { walk } from '../../../relay/static/walk';
import { writeFiles } from '../../support/media/twine-film';

const folderWith = (paths: string[]) => writeFiles(Object.fromEntries(paths.map((path) => [path, 'x'])));
const filesUnder = (...args: Parameters<typeof walk>) =>
  [...walk(...args)].filter(({ kind }) => kind === 'file').map(({ path }) => path);

test('files come shallowest first, to a depth of 16, or three beside a named one, which leads', () => {
  const folder = folderWith([`${'a/'.repeat(16)}17`, 'a/b/c/d/5', 'a/b/c/4', 'a/b/3', 'a/2', 'y', 'z']);
  expect(filesUnder(folder)).toEqual(['y', 'z', 'a/2', 'a/b/3', 'a/b/c/4', 'a/b/c/d/5']);
  expect(filesUnder(folder, { named: 'z' })).toEqual(['z', 'y', 'a/2', 'a/b/3']);
});

test('clutter is passed over', () => {
  const clutter = [
    '.env',
    'a/._film.mp4',
    'node_modules/a',
    '__MACOSX/a',
    '$Recycle.Bin/a',
    'System Volume Information/a',
  ];
  expect(filesUnder(folderWith([...clutter, 'my node_modules.txt']))).toEqual(['my node_modules.txt']);
});

test('a link is followed only if it stays inside, or was named', () => {
  const outer = folderWith(['film/real', 'film 2/secret']);
  const folder = join(outer, 'film');
  for (const [name, target] of Object.entries({
    inside: 'real',
    out: '../film 2/secret',
    gone: 'nothing',
    up: '..',
  }))
    symlinkSync(target, join(folder, name));
  expect([...walk(folder)]).toEqual([
    { kind: 'link', path: 'gone', isBroken: true },
    { kind: 'file', path: 'inside', size: 1, modifiedMs: statSync(join(folder, 'real')).mtimeMs },
    { kind: 'link', path: 'out', isBroken: false },
    { kind: 'file', path: 'real', size: 1, modifiedMs: statSync(join(folder, 'real')).mtimeMs },
    { kind: 'link', path: 'up', isBroken: false },
  ]);
  expect(filesUnder(folder, { named: 'out' })).toEqual(['out', 'inside', 'real']);
});

test('a link to a folder above it does not repeat that folder', () => {
  const folder = folderWith(['a/b/1']);
  symlinkSync('..', join(folder, 'a/b/back'));
  expect(filesUnder(folder)).toEqual(['a/b/1']);
});

test('a huge folder is cut short beside a file that was named', () => {
  const folder = folderWith(Array.from({ length: 5010 }, (_, index) => `${index}`));
  expect([filesUnder(folder, { named: '0' }).length, filesUnder(folder).length]).toEqual([4999, 5010]);
});

test.each([
  ['/', '/a', true, posix],
  ['/film', '/film/..a', true, posix],
  ['/film', '/film', false, posix],
  ['/film', '/films/a', false, posix],
  ['/film', '/Film/a', false, posix],
  ['c:\\film', 'C:\\Film\\a', true, win32],
  ['D:\\', 'D:\\a', true, win32],
  ['C:\\film', 'D:\\film\\a', false, win32],
  ['\\\\nas\\films\\', '\\\\nas\\films\\a', true, win32],
  ['\\\\nas\\films\\', '\\\\nas\\other\\a', false, win32],
])('%s holds %s: %s', (root, path, expected, system) => expect(isInside(root, path, system)).toBe(expected));

test('a name typed in another case, or with its accents composed, is that of the file', () => {
  const folder = folderWith(['Ame\u0301lie.mkv']);
  expect(nameOnDisk(join(folder, 'am\u00e9lie.MKV'))).toBe('Ame\u0301lie.mkv');
  expect(nameOnDisk(join(folder, 'other.mkv'))).toBe('other.mkv');
});

test.each(['/a\\b', '/a%5Cb', '/C:/a', '/a.js%3a%3a$DATA'])('%s is not served on Windows', (path) => {
  expect([isPlainAddress(path, 'win32'), isPlainAddress(path, 'linux')]).toEqual([false, true]);
});
