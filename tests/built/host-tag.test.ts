// What an author's page pays for the tag before anybody presses its button.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/build/common';

test('host.js is at most 5 KB gzipped', () => {
  expect(gzipSync(readFileSync(fromRoot('dist/web/host.js'))).length).toBeLessThanOrEqual(5000);
});
