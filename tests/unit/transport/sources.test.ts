// Twitch's chat and Twilio's webhook, against stand-ins on loopback.
import { afterEach, describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { audienceFrom } from '../../../cli/settings/audience';
import netlifySms from '../../../netlify/functions/sms.mjs';
import { smsIdentity } from '../../../relay/sms/webhook';
import { namesNoChannel, parseChannel } from '../../../shared/audience/channel';
import { readSms, writeSms } from '../../../shared/audience/sms';
import { TwitchChat } from '../../../shared/audience/twitch';
import { numberIn, pickIn, readVote } from '../../../shared/audience/vote-text';
import { formatCode } from '../../../shared/protocol/code';
import { codeOf, identityOf, newSecret } from '../../../shared/protocol/signing';
import { socketLine } from '../../../shared/transport/line';
import { afterwards } from '../../support/cleanup';
import { connect } from '../../support/network/scripted-phone';
import { testRelay } from '../../support/network/servers';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { startTwitch } from '../../support/network/stand-in-twitch';
import { TOKEN, smsRequest } from '../../support/network/twilio';
import { until } from '../../support/until';
import { VirtualWorld } from '../../support/virtual/virtual-world';

describe('a vote is a whole message', () => {
  const labels = ['Run', 'Don’t go.', '1984', 'Yes', 'yes', '3'];
  const pickOf = (text: string) => pickIn({ options: labels, digits: 0, first: 1 }, readVote(text));

  test.each([
    '2',
    ' 2 ',
    '2.',
    '#2',
    '!2',
    '!vote 2',
    '!VOTE #2',
    '２',
    '٢',
    '۲',
    '२',
    '\u200f!vote ٢۔',
    '2️⃣',
    '2 \u{E0000}',
    '2 \u034f',
    '2\u206d',
    '2 \u2800',
    "don't GO",
    '!vote don’t go.',
  ])('%j is one', (text) => expect(pickOf(text)).toBe('1'));

  test.each([
    '1Head',
    '2 please',
    'go 2',
    '2.5',
    '-2',
    '2 2',
    '0',
    '7',
    '',
    '.',
    'run away',
    'yes',
    '__proto__',
  ])('%j is none', (text) => expect(pickOf(text)).toBeUndefined());

  test("an option's number goes before a label, and a code must be whole", () => {
    expect(['3', '1984'].map((text) => pickOf(text))).toEqual(['2', '2']);
    const keypad = { options: [], digits: 3, first: 1 };
    expect(['007', '#417', '41', '4170'].map((text) => pickIn(keypad, readVote(text)))).toEqual([
      '007',
      '417',
      undefined,
      undefined,
    ]);
  });
});

test('a channel is known by its name or by any of its addresses', () => {
  const spellings = [
    'Sofa_1',
    ' #sofa_1',
    '@sofa_1',
    'twitch.tv/Sofa_1',
    'https://www.twitch.tv/sofa_1/videos?x=1',
    'https://m.twitch.tv/popout/sofa_1/chat',
  ];
  expect(new Set(spellings.map(parseChannel))).toEqual(new Set(['sofa_1']));
  expect(
    ['', 'two words', 'a\r\nJOIN #b', 'https://example.org/sofa'].map(parseChannel).filter(Boolean),
  ).toEqual([]);
});

test.each([
  'https://www.twitch.tv/videos/123?t=1h',
  'twitch.tv/Videos/123',
  'https://clips.twitch.tv/FunnyCatKappa',
  'https://clips.twitch.tv/FunnyCatKappa-a1_B',
  'https://clips.twitch.tv/embed?clip=FunnyCatKappa',
  'https://m.twitch.tv/clip/FunnyCatKappa',
  'https://www.twitch.tv/directory/category/art',
])('%s names no channel', (address) =>
  expect([parseChannel(address), namesNoChannel(address)]).toEqual([undefined, true]),
);

test('a channel whose name begins like one of those pages is a channel', () =>
  expect(['twitch.tv/videos_4_u', 'twitch.tv/clipper'].map(parseChannel)).toEqual(['videos_4_u', 'clipper']));

test('the digits of every numbering system are read', () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => (9876543210).toLocaleString('en', { numberingSystem, useGrouping: false }))
    .filter((text) => /^\p{Nd}+$/u.test(text));
  expect(written.length).toBeGreaterThan(60);
  expect(new Set(written.map(numberIn))).toEqual(new Set(['9876543210']));
});

test("the command's settings are checked, and the token is not among what the site says", () => {
  expect(audienceFrom({})).toBeUndefined();
  expect(() => audienceFrom({}, 'two words')).toThrow('--twitch must be');
  expect(() => audienceFrom({}, 'twitch.tv/videos/123')).toThrow('names no channel');
  expect(() => audienceFrom({ TWITCH_CHAT_URL: 'irc.example' })).toThrow('TWITCH_CHAT_URL must');
  expect(audienceFrom({ TWILIO_AUTH_TOKEN: TOKEN })).toEqual({ sms: { key: smsIdentity(TOKEN).key } });
});

describe("Twitch's chat", () => {
  async function reading(channel = 'sofa') {
    const [twitch, world] = [await startTwitch(), new VirtualWorld()];
    const heard: string[][] = [];
    const chat = new TwitchChat({
      world,
      dial: (events) => socketLine(new URL(twitch.url), events, WebSocket as never),
      channel,
      said: (...said) => heard.push(said),
      banned: (viewer) => heard.push([viewer]),
      changed: () => undefined,
    });
    afterwards(() => chat.close());
    /** Time passes in small steps, so that the sockets keep up. */
    const becomes = (state: string) => until(async () => (await world.pass(100), chat.state === state));
    return { twitch, world, chat, heard, becomes };
  }

  test('is read without a login: several lines to a frame, unwrapped, of this channel only', async () => {
    const { twitch, heard, chat } = await reading();
    await until(() => chat.state === 'reading');
    twitch.send(
      twitch.lineOf(1, '\u0001ACTION 2\u0001'),
      twitch.lineOf(2, '@viewer1 1', 'reply-parent-msg-id=x'),
      twitch.lineOf(3, '1', 'source-room-id=8'),
      twitch.lineOf(4, ':) 1', 'source-room-id=7'),
      twitch.lineOf(5, '1').replace('#sofa', '#other'),
      '@',
      ': ',
      'PING :tmi.twitch.tv',
      '@room-id=7 :tmi.twitch.tv CLEARCHAT #sofa',
    );
    twitch.ban(2);
    await expect.poll(() => heard).toEqual([['1', '2'], ['2', '1'], ['4', ':) 1'], ['2']]);
    await expect.poll(() => twitch.heard).toContain('PONG :tmi.twitch.tv');
    expect(twitch.heard.join()).not.toContain('PASS');
  });

  test("knows the channel's modes when it joins, and follows each change", async () => {
    const { twitch, chat } = await reading();
    twitch.setModes({ 'followers-only': 0, slow: 30 });
    await until(() => chat.state === 'reading');
    expect(chat.modes).toEqual({ 'followers-only': 0, slow: 30 });
    twitch.setModes({ 'emote-only': 1, 'subs-only': 1 });
    await expect
      .poll(() => chat.modes)
      .toEqual({ 'emote-only': 1, 'subs-only': 1, 'followers-only': 0, slow: 30 });
    twitch.setModes({ 'followers-only': -1, 'emote-only': 0, slow: 0 });
    await expect.poll(() => chat.modes).toEqual({ 'subs-only': 1 });
  });

  test.each(['nobody', 'suspended'])('says that the channel %s is missing', async (channel) => {
    const { twitch, becomes } = await reading(channel);
    await until(() => twitch.heard.length === 3);
    expect(await becomes('missing')).toBe(true);
  });

  test('moves to a new socket on RECONNECT, and misses nothing meanwhile', async () => {
    const { twitch, heard, chat } = await reading();
    await until(() => chat.state === 'reading');
    const [old] = twitch.readers;
    twitch.send(':tmi.twitch.tv RECONNECT');
    twitch.say(1, 'during');
    await until(() => twitch.readers.size === 1 && !twitch.readers.has(old));
    twitch.say(1, 'after');
    await expect
      .poll(() => heard)
      .toEqual([
        ['1', 'during'],
        ['1', 'after'],
      ]);
  });

  test.each(['goes dead', 'is closed'])('replaces a socket that %s', async (fault) => {
    const { twitch, heard, chat, becomes } = await reading();
    await until(() => chat.state === 'reading');
    const [old] = twitch.readers;
    if (fault === 'goes dead') twitch.goDead();
    else old.terminate();
    await until(
      async () => (await becomes('reading')) && twitch.readers.size === 1 && !twitch.readers.has(old),
    );
    twitch.say(1, 'back');
    await expect.poll(() => heard).toEqual([['1', 'back']]);
  });
});

describe.each(['the relay', 'the relay with PubNub', 'the Netlify Function'])(
  "Twilio's webhook on %s",
  (route) => {
    const identity = identityOf(newSecret());
    const code = codeOf(identity.key);
    const url = `https://party.test/sms/${formatCode(code)}`;
    afterEach(() => void vi.unstubAllEnvs());

    async function setUp() {
      const standIn = route === 'the relay' ? undefined : await startPubNub();
      afterwards(() => standIn?.close());
      for (const [name, value] of Object.entries({ ...standIn?.env, TWILIO_AUTH_TOKEN: TOKEN }))
        vi.stubEnv(name, value);
      const { port } = await testRelay({
        smsToken: TOKEN,
        transport: standIn?.config,
        joinUrl: () => 'https://party.test',
      });
      const [texts, states] = [[] as string[], [] as string[]];
      connect(
        { port, transport: standIn?.config },
        { role: 'host', code, identity },
        { message: (text) => texts.push(text), connection: (state) => states.push(state) },
      );
      await until(() => states.includes('online'));
      const post = (request: RequestInit, to = url) =>
        route === 'the Netlify Function'
          ? netlifySms(new Request(to, request))
          : fetch(`http://127.0.0.1:${port}${new URL(to).pathname}`, request);
      return { post, texts, standIn };
    }

    test('passes on a signed vote with neither the number nor the text, and replies nothing', async () => {
      const { post, texts } = await setUp();
      const response = await post(smsRequest(url, '+15005550001', '!vote 2', { sid: 'SMone' }));
      expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/xml']);
      expect(await response.text()).toMatch(/<Response\/>$/);
      expect((await post(smsRequest(url, '+15005550001', 'é & = a secret'))).status).toBe(200);
      await post(smsRequest(url, 'whatsapp:+15005550001', '1', { sid: 'SMone' }));
      await post(smsRequest(url, '+15005550002', '1'));
      await until(() => texts.length === 3);
      expect(texts.join()).not.toMatch(/500555|secret|SMone|vote 2/);
      const [first, again, other] = await Promise.all(
        texts.map((text) => readSms(text, code, smsIdentity(TOKEN).key, Date.now())),
      );
      expect([first?.digits, again?.voter, again?.id]).toEqual(['2', first?.voter, first?.id]);
      expect([other?.voter === first?.voter, other?.id === first?.id]).toEqual([false, false]);
    });

    test('refuses a wrong signature, a changed body, another address, a bad code and a huge body', async () => {
      const { post, texts } = await setUp();
      const good = smsRequest(url, '+15005550001', '1');
      const elsewhere = 'https://party.test/sms/1234';
      const answers = [
        await post(smsRequest(url, '+15005550001', '1', { token: 'wrong' })),
        await post({ ...good, headers: {} }),
        await post({ ...good, body: smsRequest(url, '+15005550001', '2').body }),
        await post(smsRequest(url.replace('party', 'other'), '+15005550001', '1')),
        await post(smsRequest(elsewhere, '+15005550001', '1'), elsewhere),
        await post(smsRequest(url, '+15005550001', '1'.repeat(100_000))),
        await post(good),
      ];
      expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 404, 413, 200]);
      await expect.poll(() => texts).toHaveLength(1);
    });

    if (route !== 'the relay')
      test('tells Twilio when PubNub fails', async () => {
        const { post, standIn } = await setUp();
        Object.assign(standIn ?? {}, { fault: (kind: string) => (kind === 'publish' ? 429 : undefined) });
        expect((await post(smsRequest(url, '+15005550001', '1'))).status).toBe(502);
      });
  },
);

test("a text vote is good only under the site's key, for its own party, and for ten minutes", async () => {
  const [handler, code] = [smsIdentity(TOKEN), '123456789012'];
  const vote = { v: 1, voter: 'v'.repeat(12), id: 'i'.repeat(12), digits: '1', at: 1_000_000 } as const;
  const [real, forged] = [
    await writeSms(handler, code, vote),
    await writeSms(identityOf(newSecret()), code, vote),
  ];
  const read = [
    readSms(real, code, handler.key, vote.at + 599_000),
    readSms(real, code, handler.key, vote.at + 600_000),
    readSms(real, '210987654321', handler.key, vote.at),
    readSms(forged, code, handler.key, vote.at),
    readSms(handler.key + forged.slice(43), code, handler.key, vote.at),
  ];
  expect(await Promise.all(read)).toEqual([vote, undefined, undefined, undefined, undefined]);
});
