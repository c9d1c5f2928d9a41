import { expect, test } from 'vitest';
import { answerContent } from '../../../extension/background/content-requests';
import { followStory } from '../../../extension/background/story-tabs';
import { fakeChrome } from '../../support/virtual/fake-chrome';

const loads = (origin: string, how: { opened?: boolean; followed?: boolean } = {}, tab = 1) =>
  answerContent({ type: 'is-story', opened: false, followed: false, ...how }, {
    tab: { id: tab, url: `${origin}/` },
    frameId: 0,
    origin,
  } as chrome.runtime.MessageSender);

test("only the command's own server can say that its page was opened as a story", async () => {
  fakeChrome();
  expect([
    await loads('https://news.test', { opened: true }),
    await loads('http://127.0.0.1:20001'),
    await loads('http://127.0.0.1:20001', { opened: true }),
  ]).toEqual([false, false, true]);
});

test("the host's request holds along the story's links in that tab, and no further", async () => {
  fakeChrome();
  await followStory(1, 'https://tale.test/start.html');
  expect([
    await loads('https://tale.test', { followed: true }),
    await loads('https://tale.test', { followed: true }, 2),
    await loads('https://tale.test'),
    await loads('https://tale.test', { followed: true }),
  ]).toEqual([true, false, false, false]);
});
