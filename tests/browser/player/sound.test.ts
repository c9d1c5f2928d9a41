// What the tab plays is listened to, whether the browser or the player decodes it.
import { expect, test } from 'vitest';
import { NO_VOTE_MATTERS } from '../../../stories/engine/votes-matter';
import {
  alerts,
  button,
  filmSeconds,
  menu,
  onVideo,
  openWith,
  usePlayerSite,
} from '../../support/browser/player';
import { choiceAt } from '../../support/media/player-stories';
import { ENGLISH, ONE_SCENE, hears, start, surround } from '../../support/browser/sound';
import { filmWith } from '../../support/media/video';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

test('E-AC-3 plays in the browser’s language, follows the controls, and the choice is remembered', async () => {
  const page = await openWith(await site.open(), surround(), ONE_SCENE);
  expect([await menu(page, 'Sound'), await alerts(page)]).toEqual([['French', '*English'], NO_VOTE_MATTERS]);
  await start(page);
  await hears(page, 880);
  await page.keyboard.press('m');
  await hears(page, 0);
  await page.keyboard.press('m');
  await hears(page, 880);
  await onVideo(page, '{ video.pause(); video.currentTime = 1 }');
  await hears(page, 0);
  await button(page, 'Sound and subtitles').click();
  await page.getByLabel('Sound', { exact: true }).selectOption('French');
  await onVideo(page, 'video.play()');
  await hears(page, 440);

  await page.reload();
  await openWith(page, surround('other.mp4', 'ac3'), ONE_SCENE);
  expect(await menu(page, 'Sound')).toEqual(['*French', 'English']);
  await start(page);
  await hears(page, 440);
});

test.each([
  ['at the last moment', 'play'],
  ['when it is overdue', 'vote-timeout'],
])(
  'the browser’s own sound is heard after a cut, and after one that an answer calls off %s',
  async (_, answerAt) => {
    const choices = ['c', 'b'].map((segmentId) => ({ text: segmentId, segmentId }));
    const story = {
      initialSegment: 'z',
      segments: {
        z: { startTimeMs: 18_000, endTimeMs: 19_000, defaultNext: 'a' },
        a: { startTimeMs: 0, endTimeMs: 3000 },
        b: { startTimeMs: 3000, endTimeMs: 16_000 },
        c: { startTimeMs: 16_000, endTimeMs: 18_000 },
      },
      momentsBySegment: { a: [choiceAt(0, choices)] },
    };
    const page = await openWith(
      await site.open(),
      filmWith('plain.mp4', { sounds: [{ ...ENGLISH, codec: 'aac' }] }),
      story,
    );
    await button(page, 'Start').waitFor();
    // The film crawls up to the cut, and the answer comes once the other video has been set going.
    // If a busy page gets to the cut without that, the choice is kept open and the film crawls up again.
    await page.evaluate(`{
    const option = () => document.querySelector('[data-vote-option=b]:enabled');
    const film = () => document.querySelector('[data-vote-video]');
    const crawl = () => Object.assign(film(), { currentTime: 2.85, playbackRate: 1 / 16 });
    const otherIsGoing = () => !document.querySelector('video:not([data-vote-video])').paused;
    const answer = () => (option()?.click(), (film().playbackRate = 1));
    addEventListener('timeupdate', () => option() && film().currentTime > 1 && film().currentTime < 2.8 && crawl(), true);
    addEventListener('vote-timeout', (event) => (event.preventDefault(), otherIsGoing() || crawl()));
    addEventListener('${answerAt}', () => option() && otherIsGoing() && queueMicrotask(answer), true);
  }`);
    await start(page);
    await expect.poll(() => filmSeconds(page)).toSatisfy((seconds: number) => seconds >= 4 && seconds < 16);
    await hears(page, 880);
    expect(
      await page
        .locator('video')
        .evaluateAll((all: HTMLVideoElement[]) =>
          all.filter(({ paused }) => !paused).map(({ volume }) => volume),
        ),
    ).toEqual([1]);
  },
);

test('a decoder is fetched only for a film that needs one', async () => {
  const page = await site.open();
  const parts: string[] = [];
  page.on('request', (request) =>
    parts.push(...(/assets\/(decoder|ac3)\./.exec(request.url())?.slice(1) ?? [])),
  );
  await openWith(page, filmWith('plain.mp4', { sounds: [{ ...ENGLISH, codec: 'aac' }] }));
  await start(page);
  await hears(page, 880);
  expect(parts).toEqual([]);
  await page.reload();
  await openWith(page, surround());
  await expect.poll(() => parts).toEqual(['decoder', 'ac3']);
});
