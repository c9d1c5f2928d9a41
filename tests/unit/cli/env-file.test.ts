import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseEnvFile } from '../../../cli/settings/env-file';
import { readEnvironment } from '../../../cli/settings/environment';
import { scratchFolder } from '../../support/cleanup';

test.each([
  ['A=1\n  \n\t\nB=2', { A: '1', B: '2' }],
  ['A="C:\\Users\\new\\" # mine\r\nB=C:\\new dir \r', { A: 'C:\\Users\\new\\', B: 'C:\\new dir' }],
  ["  export A = 'x # y'\n# B=2\nC=3 # three\nD=", { A: 'x # y', C: '3', D: '' }],
  ['A="one\ntwo"\nnot a setting\nB=a=b', { A: 'one\ntwo', B: 'a=b' }],
  ['A="open\nB="2"', { A: '"open', B: '2' }],
])('%j is read as typed', (text, expected) => expect(parseEnvFile(text)).toEqual(expected));

test('a folder named .env is passed over', () => {
  const folders = [scratchFolder(), scratchFolder()];
  mkdirSync(join(folders[0], '.env'));
  writeFileSync(join(folders[1], '.env'), 'FROM_THE_FILE=yes');
  expect(readEnvironment(folders).FROM_THE_FILE).toBe('yes');
});

test('names in the file may be in any case, and the real environment wins however Windows spells it', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '.env'), 'Chrome_Path=file\nchrome_flags=file');
  expect(readEnvironment([folder], {}, 'linux')).toEqual({ CHROME_PATH: 'file', CHROME_FLAGS: 'file' });
  expect(readEnvironment([folder], { chrome_path: '"C:\\a b"' }, 'win32')).toEqual({
    CHROME_PATH: 'C:\\a b',
    CHROME_FLAGS: 'file',
  });
});

test('only the first .env file is read', () => {
  const folders = [scratchFolder(), scratchFolder()];
  writeFileSync(join(folders[0], '.env'), 'A=1');
  writeFileSync(join(folders[1], '.env'), 'A=2\nB=2');
  expect(readEnvironment(folders, {})).toEqual({ A: '1' });
});
