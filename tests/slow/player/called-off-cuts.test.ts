// The film's sound when an answer arrives just as the player cuts to the default.
import { expect, test } from 'vitest';
import { button, filmSeconds, openWith, usePlayerSite } from '../../support/browser/player';
import { choiceAt } from '../../support/media/player-stories';
import { ENGLISH, hears, start } from '../../support/browser/sound';
import { filmWith } from '../../support/media/video';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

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
