// What a first start installs, and where it can build.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isForMaintainers } from '../../../scripts/bootstrap/maintainers-packages.mjs';
import { TARGETS, requireBuildablePath } from '../../../scripts/build/build';

const FOLDERS = ['shared', 'scripts/build', ...Object.values(TARGETS).flatMap(({ sources }) => sources)];
const sources = readdirSync('.')
  .filter((name) => FOLDERS.includes(name))
  .concat('scripts/build')
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  )
  .filter((path) => /\.(ts|vue)$/.test(path))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

test("the product and its build import nothing that a host's install leaves out", () => {
  const imported = sources.flatMap(({ text }) =>
    [...text.matchAll(/(?:from |import\(|^import )'((?:@[\w.-]+\/)?\w[\w.-]*)/gm)].map(([, name]) => name),
  );
  expect(imported).toEqual(expect.arrayContaining(['vue', 'webpack', '@noble/hashes']));
  expect(imported.filter(isForMaintainers)).toEqual([]);
});

test("a host installs neither the test tools nor the benchmarks' peers", () => {
  const tools = ['@stryker-mutator/core', 'socket.io-client', 'vitest', 'playwright-core', 'eslint'];
  expect(tools.filter(isForMaintainers)).toEqual(tools);
});

test('nothing calls the two functions that garble accents on Windows', () => {
  expect(sources.filter(({ text }) => /\b(cpSync|rmSync)\(/.test(text)).map(({ path }) => path)).toEqual([]);
});

test('a checkout whose path webpack cannot read is told so', () => {
  expect(() => requireBuildablePath('C:\\C# things\\party')).toThrow('a path with "#" in it');
  expect(() => requireBuildablePath('/home/me/Party!')).toThrow('a path with "!" in it');
  expect(() => requireBuildablePath('C:\\José (2) [a] {b,c} & 100%')).not.toThrow();
});
