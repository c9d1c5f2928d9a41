import { afterEach, expect, test, vi } from 'vitest';
import { ScreenHold } from '../../../ui/awake/screen-hold';
import { trustsWakeLock } from '../../../ui/awake/wake-lock';

const clip = vi.hoisted(() => ({ playing: false, mayPlay: true }));
vi.mock('../../../ui/awake/clip', () => ({
  SilentClip: class {
    play = async () => (clip.playing = clip.mayPlay);
    stop = () => (clip.playing = false);
  },
}));

afterEach(() => vi.unstubAllGlobals());

const agent = (system: string, version?: string) =>
  `Mozilla/5.0 (${system}) AppleWebKit/605.1.15 (KHTML, like Gecko) ${version ? `Version/${version} ` : ''}Mobile/15E148`;
const iPhone = (os: string, version?: string) => agent(`iPhone; CPU iPhone OS ${os} like Mac OS X`, version);
const mac = (version?: string) => agent('Macintosh; Intel Mac OS X 10_15_7', version);

test.each([
  ['iOS 16.4', iPhone('16_4', '16.4'), false],
  ['iOS 17.7', iPhone('17_7_2', '17.7'), false],
  ['iOS 18.3', iPhone('18_3_2', '18.3.1'), false],
  ['iOS 18.4', iPhone('18_4', '18.4'), true],
  ['iOS 18.10', iPhone('18_10', '18.10'), true],
  ['iOS 18.3 without Version/', iPhone('18_3'), false],
  ['iOS 18.4 without Version/', iPhone('18_4_1'), true],
  ['iOS 26, frozen at 18.6', iPhone('18_6', '26.0'), true],
  ['iOS 26 without Version/', iPhone('18_6'), true],
  ['two versions that disagree', iPhone('17_7', '18.4'), false],
  ['iPadOS 17', agent('iPad; CPU OS 17_5 like Mac OS X'), false],
  ['iPadOS 18.3 as a Mac', mac('18.3'), false],
  ['iPadOS 18.4 as a Mac', mac('18.4'), true],
  ['iPadOS 26 as a Mac', mac('26.0'), true],
  ['an iPad as a Mac without Version/', mac(), false],
  ['a user agent that says nothing', '', false],
])('on the Home Screen, with %s', (_, userAgent, trusted) => {
  expect(trustsWakeLock({ userAgent, maxTouchPoints: 5, standalone: true })).toBe(trusted);
});

test.each([
  ['a tab of Safari', { userAgent: iPhone('17_5', '17.5'), maxTouchPoints: 5, standalone: false }],
  ['an app in the Dock of a real Mac', { userAgent: mac('17.5'), maxTouchPoints: 0, standalone: true }],
  ['Android', { userAgent: 'Mozilla/5.0 (Linux; Android 10; K) Version/4.0', maxTouchPoints: 5 }],
])('the wake lock is trusted in %s', (_, browser) => {
  expect(trustsWakeLock(browser)).toBe(true);
});

function installedOn(userAgent: string) {
  Object.assign(clip, { playing: false, mayPlay: true });
  const request = vi.fn(async () => Object.assign(new EventTarget(), { released: false, release() {} }));
  vi.stubGlobal('navigator', { userAgent, maxTouchPoints: 5, standalone: true, wakeLock: { request } });
  const needsTap = vi.fn();
  const hold = new ScreenHold(needsTap);
  async function take(tapped: boolean) {
    hold.take(tapped);
    await new Promise(setImmediate);
  }
  return { hold, take, request, needsTap };
}

test.each([
  ['17_5', true],
  ['18_4', false],
])('on iOS %s the lock is taken, and the clip playing too is %s', async (os, plays) => {
  const { hold, take, request } = installedOn(iPhone(os));
  await take(true);
  await take(true);
  expect([request.mock.calls.length, clip.playing]).toEqual([1, plays]);
  hold.release();
  expect(clip.playing).toBe(false);
});

test('a lock that is not trusted does not hide that the clip needs a tap', async () => {
  const { take, needsTap } = installedOn(iPhone('17_5'));
  await take(false);
  clip.mayPlay = false;
  await take(true);
  expect(needsTap).toHaveBeenLastCalledWith(true);
  clip.mayPlay = true;
  await take(true);
  expect([clip.playing, needsTap.mock.lastCall]).toEqual([true, [false]]);
});
