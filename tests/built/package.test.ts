// What the built extension, site and player hold.
import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

test("the extension's zip has what the store asks for", () => {
  const zip = readFileSync('dist/show-of-hands-extension.zip', 'latin1');
  for (const name of ['manifest.json', 'icons/icon-128.png', 'privacy.html', 'THIRD-PARTY-NOTICES.txt'])
    expect(zip).toContain(name);
  expect(readFileSync('dist/extension/THIRD-PARTY-NOTICES.txt', 'utf8')).toContain(
    'PubNub Software Development Kit License',
  );
});

test('what is loaded on every page stays under 25 KB gzipped', () => {
  const sizes = ['content.js', 'main-world.js'].map(
    (name) => gzipSync(readFileSync(`dist/extension/${name}`)).length,
  );
  expect(sizes[0] + sizes[1]).toBeLessThan(25_000);
});

test('the decoder ships with its licences, and the phones’ app holds none of it', () => {
  const notices = readFileSync('dist/web/play/THIRD-PARTY-NOTICES.txt', 'utf8');
  expect(notices).toMatch(
    /@mediabunny\/ac3 .*Mozilla Public License.*FFmpeg.*GNU LESSER GENERAL PUBLIC LICENSE/s,
  );
  expect(readFileSync('dist/web/THIRD-PARTY-NOTICES.txt', 'utf8')).not.toContain('mediabunny');
  expect(readdirSync('dist/web/play/assets').filter((name) => name.startsWith('ac3.'))).toHaveLength(1);
});

test('the service worker stores the shell, with a revision for each file whose name has no hash', () => {
  const files = JSON.parse(/\[\{"url".*?\}\]/.exec(readFileSync('dist/web/sw.js', 'utf8'))?.[0] ?? '[]');
  const assets = readdirSync('dist/web/assets').filter((name) => /^(remote|words)\b.*\.(js|css)$/.test(name));
  expect(assets.length).toBeGreaterThan(2);
  expect(files).toEqual([
    ...assets.map((name) => ({ url: `/assets/${name}`, revision: null })),
    ...['/icons/icon.svg', '/index.html', '/manifest.webmanifest'].map((url) => ({
      url,
      revision: expect.any(String),
    })),
  ]);
});
