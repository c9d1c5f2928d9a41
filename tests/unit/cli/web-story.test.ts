// Serving a web story.
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { type IncomingMessage, get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { serveStory } from '../../../cli/serving/story-server';
import { readDropped } from '../../../player/files/dropped-story';
import { fromFile } from '../../../player/files/sources';
import { afterwards } from '../../support/cleanup';
import { writeFiles } from '../../support/media/twine-film';

async function opened(page: string) {
  const server = await serveStory(page);
  const { port, pathname } = new URL(server.address);
  async function ask(path: string, headers = {}) {
    const asked = get({ host: '127.0.0.1', port, path, headers, agent: false });
    const [response] = (await once(asked, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const { headers } = await ask(pathname);
  expect(headers['set-cookie']?.[0]).toMatch(/; HttpOnly; SameSite=Lax$/);
  return { server, port, ask, location: headers.location, cookie: headers['set-cookie']?.[0].split(';')[0] };
}

test('a story is served only to the browser that opened its address, and only what a page is made of', async () => {
  const page = '<script src="../engine.js"></script>';
  const folder = writeFiles({
    'engine.js': 'engine',
    'other.js': '',
    'game/A tale.html': page,
    'game/art/sea.svg': 'sea',
    'game/.hidden/key.txt': '',
    'game/taxes.pdf': '',
    'game/part 2/index.html': 'more',
  });
  symlinkSync(join(folder, 'other.js'), join(folder, 'game/link.js'));
  const { server, ask, location = '', cookie } = await opened(join(folder, 'game/A tale.html'));
  afterwards(server.close);
  const answers = (paths: string[]) => Promise.all(paths.map((path) => ask(path, { cookie })));

  const served = await answers([location, '/art/sea.svg?v=2', '/engine.js', '/part%202/']);
  expect(served.map(({ body }) => body)).toEqual([page, 'sea', 'engine', 'more']);
  expect(served[0].headers['cross-origin-resource-policy']).toBe('same-origin');
  const unserved = [
    '/../other.js',
    '/%2e%2e/other.js',
    '/link.js',
    '/.hidden/key.txt',
    '/taxes.pdf',
    '/art/',
    '/%',
  ];
  expect((await answers(unserved)).map(({ status }) => status)).toEqual(unserved.map(() => 404));
  for (const headers of [{}, { cookie, host: 'story.test' }, { cookie, 'x-forwarded-for': '192.0.2.7' }])
    expect((await ask(location, headers)).status).toBe(403);
});

test('a page in a code page is served in it, as it reads when dropped', async () => {
  const page = Buffer.from('<meta charset="windows-1251"><p>\xc4\xe0', 'latin1');
  const { server, ask, location = '', cookie } = await opened(join(writeFiles({ 'a.html': page }), 'a.html'));
  afterwards(server.close);
  expect((await ask(location, { cookie })).headers['content-type']).toBe('text/html; charset=windows-1251');
  const { html } = await readDropped({ page: fromFile(new File([page], 'a.html')), sources: [] });
  expect(html).toContain('<p>Да');
});

test('a story keeps its port, and so its saves; opened twice, it takes another', async () => {
  const page = join(writeFiles({ 'tale.html': '' }), 'tale.html');
  const [first, second] = [await opened(page), await opened(page)];
  await Promise.all([first.server.close(), second.server.close()]);
  const again = await opened(page);
  afterwards(again.server.close);
  expect(second.port).not.toBe(first.port);
  expect(again.port).toBe(first.port);
});
