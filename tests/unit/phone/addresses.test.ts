// Every form of address that a release accepted: the site serves the phones' app for it, and the app opens the right page.
import { beforeEach, expect, test, vi } from 'vitest';
import { createPhoneRouter } from '../../../remote-web/router';
import { miniatureSite } from '../../support/command/miniature-dist';
import { request } from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';

vi.mock('../../../remote-web/pages/JoinPage.vue', () => ({ default: { name: 'join' } }));
vi.mock('../../../remote-web/pages/RemotePage.vue', () => ({ default: { name: 'remote' } }));
vi.mock('../../../remote-web/device', () => ({ rememberDevice: () => undefined }));
vi.mock('vue-router', async (original) => {
  const router = await original();
  return { ...router, createWebHistory: router.createMemoryHistory };
});

const PARTY = '/remote/1234-5678-9012';

let port: number;
setUpOnce(async () => ({ port } = await testRelay({ webRoot: miniatureSite() })));
beforeEach(() => void vi.stubGlobal('history', { state: { current: '/' } }));

/** The page that opens, what it is given, and the address that is then shown. */
async function open(path: string) {
  expect((await request(port, path.replace(/#.*/, ''))).body).toBe('remote');
  const router = createPhoneRouter();
  await router.push(path);
  const route = router.currentRoute.value;
  const [{ components, props }] = route.matched;
  const { given, code } = props.default(route);
  return [components.default.name, given ?? code, route.fullPath];
}

test.each([
  PARTY,
  '/remote/123456789012',
  `${PARTY}/`,
  `${PARTY}?from=chat#top`,
  '/REMOTE/1234%205678%209012/?a=%E0%A4%A#%',
  '/remote/1234.5678.9012',
  `/remote/${encodeURIComponent('١٢٣٤٥٦٧٨٩٠١٢')}`,
])('%s opens the party, and stays as it is', async (path) => {
  expect(await open(path)).toEqual(['remote', '123456789012', path]);
});

test.each([
  ['/?code=12+34', '12 34', '/?code=12+34'],
  ['/?code=1&code=2', '1', '/?code=1&code=2'],
  ['/?code', '', '/?code'],
  ['/remote/1234-56/?from=chat', '1234-56', '/?code=1234-56'],
  ['/remote/12%2634', '12&34', '/?code=12%2634'],
  ['/remote/%E0%A4%A', '%E0%A4%A', '/?code=%25E0%25A4%25A'],
  ['/remote/', '', '/'],
  [`${PARTY}/more`, '', '/'],
  ['/index.html', '', '/'],
  ['/no/such/page?code=12', '12', '/?code=12'],
])('%s opens the join page with "%s" in its field', async (path, typed, corrected) => {
  expect(await open(path)).toEqual(['join', typed, corrected]);
});
