// How the relay serves a folder that was opened for playback.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFromThisMachine } from '../../../relay/static/folder';
import { scratchFolder } from '../../support/cleanup';
import { request } from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';

describe('an opened folder', () => {
  async function opened() {
    const parent = scratchFolder();
    const folder = join(parent, 'My film');
    mkdirSync(join(folder, 'subs'), { recursive: true });
    for (const file of ['My film/film #1 100%.mp4', 'My film/subs/é.srt', 'My film/.env', 'secret.txt'])
      writeFileSync(join(parent, file), '0123456789');
    symlinkSync(join(parent, 'secret.txt'), join(folder, 'link.txt'));
    const { port, folderToken } = await testRelay({ folder });
    return (path: string, headers = {}) =>
      request(port, `/folder/${folderToken}/${path}`.replace(/^.*!/, ''), headers);
  }
  const film = encodeURIComponent('film #1 100%.mp4');

  test('is listed, and served with ranges', async () => {
    const ask = await opened();
    expect(JSON.parse((await ask('')).body)).toEqual({
      name: 'My film',
      files: [
        { path: 'film #1 100%.mp4', size: 10, modifiedMs: expect.any(Number) },
        { path: 'subs/é.srt', size: 10, modifiedMs: expect.any(Number) },
      ],
    });
    expect(await ask(film, { Range: 'bytes=2-4' })).toMatchObject({ status: 206, body: '234' });
    expect(await ask(film, { Range: 'bytes=-3' })).toMatchObject({ status: 206, body: '789' });
  });

  test('serves nothing that could run as the site, or be read by another', async () => {
    expect((await (await opened())(film)).headers).toMatchObject({
      'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
      'cross-origin-resource-policy': 'same-origin',
    });
  });

  test('gives nothing outside it, nothing hidden, and nothing without the token', async () => {
    const ask = await opened();
    for (const path of [
      '../secret.txt',
      '..%2fsecret.txt',
      'link.txt',
      '.env',
      'subs',
      '%',
      `!/folder/guess/${film}`,
      '!/folder/',
    ]) {
      expect([path, (await ask(path)).status]).toEqual([path, 404]);
    }
  });

  test('is refused under another name, through a proxy, and to another machine', async () => {
    const ask = await opened();
    for (const headers of [
      { Host: 'party.test' },
      { Host: 'localhost.evil.test' },
      { Host: 'not-localhost' },
      ...['X-Forwarded-For', 'X-Forwarded-Host', 'X-Real-IP', 'Forwarded', 'Via', 'CF-Connecting-IP'].map(
        (name) => ({ [name]: '192.0.2.1' }),
      ),
    ]) {
      expect((await ask(film, headers)).status).toBe(403);
    }
    expect(
      isFromThisMachine({ socket: { remoteAddress: '192.0.2.1' }, headers: { host: 'localhost' } } as never),
    ).toBe(false);
  });
});
