// The command's way to a party when no browser can load the extension.
import { expect, test } from 'vitest';
import { openInDefaultBrowser, openerFor } from '../../../cli/browser/default-browser';
import { withHostTag } from '../../../cli/serving/host-tag';
import { pageHostNotice } from '../../../cli/terminal/other-ways';

test.each([
  ['win32', {}, ['rundll32', 'url.dll,FileProtocolHandler']],
  ['darwin', {}, ['open']],
  ['linux', {}, ['xdg-open']],
  ['win32', { BROWSER: 'C:\\Fire fox.exe' }, ['C:\\Fire fox.exe']],
])('on %s with %o, an address is opened by %o', (platform, env, opener) => {
  expect(openerFor(platform, env)).toEqual(opener);
});

test('an opener that is missing, or that fails, has opened nothing', async () => {
  // Node stands in for the opener, and takes the address for an option.
  const open = (address: string, BROWSER = process.execPath) => openInDefaultBrowser(address, { BROWSER });
  const results = [open('--version', 'no-such-browser'), open('--no-such-option'), open('--version')];
  expect(await Promise.all(results)).toEqual([false, false, true]);
});

test('the terminal gives the address, and names the page that cannot be voted on', () => {
  expect(pageHostNotice('http://localhost:1/play/?party', false, 'https://tv.test/')).toMatch(
    /^To host in any browser, open http:\/\/localhost:1\/play\/\?party\n.*vote on https:\/\/tv\.test\//,
  );
});

test.each([
  ['utf-8', Buffer.from('\uFEFF<p>é')],
  ['utf-16le', Buffer.from('\uFEFF<p>é', 'utf16le')],
  ['utf-16be', Buffer.from('\uFEFF<p>é', 'utf16le').swap16()],
])('a page in %s gets the tag in the same encoding, after all of its own text', (encoding, page) => {
  expect(new TextDecoder(encoding).decode(withHostTag(page, 'http://site.test'))).toBe(
    '<p>é\n<script src="http://site.test/host.js" data-start></script>\n',
  );
});
