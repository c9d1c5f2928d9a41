// The build adds no polyfills, so what the phone's own bundle uses decides which phones can join.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/build/common';

/** Each is newer than iOS 15.4 or Chrome 90, and would stop the script. */
const TOO_NEW = {
  'a static block': /\bstatic ?\{/,
  'a look-behind': /\(\?<[=!]/,
  'a newer array method': /\.(at|findLast|findLastIndex)\(/,
  'a newer static method':
    /\b(Object\.(hasOwn|groupBy)|Promise\.(withResolvers|try)|AbortSignal\.\w+|URL\.(parse|canParse))\(/,
  'a newer global': /\b(structuredClone|crypto\.randomUUID)\(/,
};

test.each(Object.entries(TOO_NEW))('the phone’s script does without %s', (_, pattern) => {
  const assets = fromRoot('dist/web/assets');
  const scripts = readdirSync(assets).filter((name) => /^remote\..*\.js$/.test(name));
  expect(scripts).toHaveLength(1);
  expect(pattern.exec(readFileSync(join(assets, scripts[0]), 'utf8'))?.[0]).toBeUndefined();
});
