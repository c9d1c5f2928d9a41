import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CONTENT_SCRIPTS } from '../../extension/content-scripts';
import { fromRoot } from '../../scripts/build/common';

test('the scripts on every active page are at most 25 KB gzipped', () => {
  const sizes = CONTENT_SCRIPTS.map(
    ({ file }) => gzipSync(readFileSync(fromRoot('dist/extension', file))).length,
  );
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(25_000);
});
