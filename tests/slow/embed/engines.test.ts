// The page host in Firefox and WebKit. tests/browser has it in Chromium.
import { expect, test } from 'vitest';
import { voteToTheMoon } from '../../support/browser/demo-party';
import { type EnginePhone, launchFirefox, launchWebKit } from '../../support/browser/other-engines';
import { forkPage, hostTag, serveAuthor } from '../../support/browser/page-host';
import { launchPhones, option, tallyOn } from '../../support/browser/phones';
import { testRelay } from '../../support/network/servers';
import { writeFiles } from '../../support/media/twine-film';
import { until } from '../../support/until';
import { encodedVideo } from '../../support/media/video';

const ENGINES = [
  ['Firefox', () => launchFirefox(undefined, { width: 1000, height: 640 })],
  ['WebKit', () => launchWebKit()],
] as const;

const inLayers = (selector: string) =>
  `[...document.querySelectorAll('show-of-hands')].flatMap((layer) => [...layer.shadowRoot.querySelectorAll('${selector}')])`;
const codeOn = (screen: EnginePhone) => until(() => screen.evaluate(`${inLayers('.code')}[0]?.textContent`));
const asksForSound = async (screen: EnginePhone) => (await screen.texts('button')).includes('Turn sound on');

test.each(ENGINES)(
  '%s hosts the demo to an ending, with its sound, and across a reload',
  async (_, launch) => {
    const [screen, { port }, crowd] = await Promise.all([launch(), testRelay(), launchPhones()]);
    const address = `http://127.0.0.1:${port}/play/?demo&party`;
    await screen.open(address);
    const code = await codeOn(screen);
    const phones = await Promise.all(
      [1, 2].map(() => crowd.join(`http://party.test:${port}/remote/${code}`)),
    );
    await screen.open(address);
    expect(await codeOn(screen)).toBe(code);
    await expect.poll(() => screen.evaluate(`${inLayers('.people bdi')}.length`)).toBe(2);

    await screen.tap('[data-vote-step]');
    // For some seconds after a click, any element may make sound.
    await until(() => screen.evaluate('!navigator.userActivation.isActive'));
    const isMuted = `[...document.querySelectorAll('.stage video')].some((video) => video.muted)`;
    await voteToTheMoon(screen, phones, {
      speed: 1,
      afterCut: async () =>
        expect([await screen.evaluate(isMuted), await asksForSound(screen)]).toEqual([false, false]),
    });
    await expect.poll(() => phones[0].locator('.fork').count()).toBe(6);
    await expect.poll(() => screen.evaluate(`${inLayers('.fork')}.length`)).toBe(6);
  },
);

test.each(ENGINES)(
  '%s keeps a round’s ballots through many reloads of an author’s page',
  async (_, launch) => {
    const [screen, { port }, crowd] = await Promise.all([launch(), testRelay(), launchPhones()]);
    const page = forkPage(hostTag(`http://127.0.0.1:${port}`, 'data-start'));
    await screen.open(await serveAuthor({ '/': page }, { name: '127.0.0.1' }));
    const link = `http://party.test:${port}/remote/${await codeOn(screen)}`;
    const [a, b] = [await crowd.join(link), await crowd.join(link)];

    // Each reload comes just after a ballot, while the worker is busy with its database.
    for (const label of ['Left', 'Right', 'Left', 'Right', 'Left', 'Right']) {
      const tally = label === 'Left' ? [1, 0] : [0, 1];
      await option(a, label).click();
      await expect.poll(() => tallyOn(b)).toEqual(tally);
      await screen.evaluate('void (window.isOld = true, setTimeout(() => location.reload()))');
      const isBack = `!window.isOld && ${inLayers('.tally')}.length === 1`;
      await until(() => screen.evaluate(isBack).catch(() => false));
      const bars = `${inLayers('.bar b')}.map((count) => Number(count.textContent))`;
      await expect.poll(() => screen.evaluate(bars)).toEqual(tally);
    }
    await option(b, 'Right').click();
    await expect.poll(() => screen.evaluate('chosen')).toEqual(['Right']);
    expect(await screen.evaluate(`${inLayers('.note')}[0].textContent`)).toBe('');
  },
);

test.each(ENGINES)('%s keeps the sound through a film of many clips, after one click', async (_, launch) => {
  const names = Array.from({ length: 20 }, (_, index) => (index ? `Scene ${index}` : 'Start'));
  const folder = writeFiles({
    'story.twee': names
      .map((name, index) => `:: ${name}\n${index < 19 ? `[[${names[index + 1]}]]` : ''}\n`)
      .join('\n'),
    ...Object.fromEntries(
      names.map((name) => [`${name}.mp4`, { copyOf: encodedVideo('tone.mp4', 'libx264', 'aac') }]),
    ),
  });
  const [screen, { port, folderToken }] = await Promise.all([launch(), testRelay({ folder })]);
  await screen.open(`http://127.0.0.1:${port}/play/?folder=${folderToken}`);
  await screen.tap('[data-vote-step]');
  await until(
    async () => (await asksForSound(screen)) || (await screen.texts('[data-vote-state=ended]')).length,
    120_000,
  );
  expect(await asksForSound(screen)).toBe(false);
});
