// The starter shelf as it is built and served.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/bootstrap/dependencies.mjs';
import { problemsOf } from '../../stories/files/describe';
import { follow } from '../../stories/links/follow';
import type { Web } from '../../stories/links/web';
import { testRelay } from '../support/network/servers';

const webRoot = join(ROOT, 'dist/web');

/** Reads only what a page on another site may read. */
const fromAnotherSite: Web = {
  async send(address, init) {
    const response = await fetch(address, init);
    expect([address, response.headers.get('Access-Control-Allow-Origin')]).toEqual([address, '*']);
    return response;
  },
  keep: () => Promise.reject(new Error('The site serves ranges, so nothing needs to be kept.')),
  onProgress: () => undefined,
};

test('it holds the demo and every story, each with a picture and a length, for any site to open', async () => {
  const { port } = await testRelay({ webRoot });
  const shelf = await follow(fromAnotherSite, `http://127.0.0.1:${port}/play/`);
  const titles = shelf.kind === 'shelf' ? shelf.titles : [];
  const stories = readdirSync(join(ROOT, 'starter'), { withFileTypes: true }).filter((each) =>
    each.isDirectory(),
  );
  expect(titles).toHaveLength(1 + stories.length);
  for (const { address, picture = '', lengthMs } of titles) {
    const film = await follow(fromAnotherSite, address);
    expect(film.kind === 'files' && film.found.kind !== 'shelf' && problemsOf(film.found)).toEqual([]);
    expect((await fetch(picture)).headers.get('Content-Type')).toBe('image/jpeg');
    expect(lengthMs).toBeGreaterThan(60_000);
  }
});

test('phones store none of it', () => {
  expect(readFileSync(join(webRoot, 'sw.js'), 'utf8')).not.toMatch(/\/play\//);
});
