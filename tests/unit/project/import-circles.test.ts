// No source file imports itself by way of others, not even for types.
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const NOT_SOURCE = /^(\.|node_modules$|dist$|reports$|tests$)/;
const SOURCE = /\.(m?ts|mjs|vue)$/;

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

function sourceFiles(): string[] {
  return readdirSync('.', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !NOT_SOURCE.test(entry.name))
    .flatMap(({ name }) => readdirSync(name, { recursive: true }).map((path) => join(name, String(path))))
    .filter((path) => SOURCE.test(path));
}

function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .flatMap((path) => [path, `${path}.ts`, join(path, 'index.ts')].find(isFile) ?? []);
}

function circlesIn(imports: Map<string, string[]>): string[] {
  const circles: string[] = [];
  const visited = new Set<string>();
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('a circle is found, and two ways to one file are none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(circlesIn(new Map(Object.entries(imports)))).toEqual(['c → e → c']);
});

test('imports of types alone, and those of a component, are seen', () => {
  expect(importsOf('page-agent/ports.ts')).toContain(join('shared/page-link/messages.ts'));
  expect(importsOf('remote-web/pages/JoinPage.vue')).toContain(join('remote-web/device.ts'));
});

test('the source has no circle of imports', () => {
  const files = sourceFiles();
  expect(files).toContain(join('page-agent/start.ts'));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  expect(circlesIn(imports)).toEqual([]);
});
