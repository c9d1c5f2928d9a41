import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { filesServedAt } from '../../support/media/opened';
import { scratchFolder } from '../../support/cleanup';
import { miniatureSite } from '../../support/command/miniature-dist';
import { bytesOf, twoDoors } from '../../support/media/player-stories';
import { testRelay } from '../../support/network/servers';

afterEach(() => vi.unstubAllGlobals());

/** A folder with a story, a large video, and a link to a small video that lies outside it. */
function folderWithLink(): string {
  const outer = scratchFolder();
  const folder = join(outer, 'Downloads');
  mkdirSync(folder);
  writeFileSync(join(outer, 'real.mkv'), 'small');
  symlinkSync(join(outer, 'real.mkv'), join(folder, 'My.Film.mkv'));
  symlinkSync(join(outer, 'gone.srt'), join(folder, 'gone.srt'));
  writeFileSync(join(folder, 'other.mp4'), 'much larger');
  writeFileSync(join(folder, 'story.json'), bytesOf(twoDoors()));
  return folder;
}

async function filesAt(path: string): Promise<OpenedFiles> {
  const { port, folderToken = '' } = await testRelay({ folder: path });
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', (url: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${url}`, init));
  return filesServedAt(folderToken);
}

test('a link out of the folder is not served, and the player says why', async () => {
  const opened = await filesAt(folderWithLink());
  expect(opened.video.value?.path).toBe('other.mp4');
  expect(opened.problems.value).toEqual([
    expect.stringMatching(/^gone\.srt: .*a link to a file that is not there/),
    expect.stringMatching(/^My\.Film\.mkv: .*a link that leads out of the folder/),
  ]);
});

test('a film that is named is the one played, link or not, with the files beside it', async () => {
  const opened = await filesAt(join(folderWithLink(), 'My.Film.mkv'));
  expect([opened.title.value, opened.story.value?.segments.size]).toEqual(['My Film', 3]);
  expect(new TextDecoder().decode(await opened.video.value?.read(0, 99))).toBe('small');
});

test('only the player may run the decoder', async () => {
  const { port } = await testRelay({ webRoot: miniatureSite() });
  const allows = async (path: string) =>
    /wasm-unsafe-eval|worker-src/.test(
      (await fetch(`http://127.0.0.1:${port}${path}`)).headers.get('Content-Security-Policy') ?? '',
    );
  expect(await Promise.all(['/play/', '/play', '/', '/remote/play/', '/privacy.html'].map(allows))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('the player may read a film from another server', async () => {
  const { port } = await testRelay({ webRoot: miniatureSite() });
  const { headers } = await fetch(`http://127.0.0.1:${port}/play/`);
  expect(headers.get('Content-Security-Policy')).toContain("connect-src 'self' http: https: ws: wss:;");
});
