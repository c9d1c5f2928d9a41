// A story with a map of any length, and what the player shows of it.
import type { BrowserContextOptions, Page } from 'playwright-core';
import { button, openWith, type PlayerSite } from './player';
import { choiceAt, segmentMap } from '../media/player-stories';
import { blankVideo } from '../media/video';

export const TV = { viewport: { width: 1280, height: 720 } };
export const MARKUP = '<img src=x onerror=alert(1)> & ]]>';

/** A row of rooms, each with a way on and a way to a secret. Options are up from the start, and cut at once. */
export function corridor(length: number) {
  const rooms = Array.from({ length }, (_, index) => `room${index + 1}`);
  const moment = (index: number, choices: object[]) => [
    choiceAt(index * 10_000, choices as never, { uiHideMS: index * 10_000 + 9900, config: {} }),
  ];
  const moments = rooms.map((id, index) => [
    id,
    moment(index, [
      { text: `On ${index + 1}`, segmentId: rooms[index + 1] ?? 'end' },
      { text: index === 0 ? MARKUP : `Aside ${index + 1}`, segmentId: 'secret' },
    ]),
  ]);
  return {
    ...segmentMap(`${rooms.join(' ')} secret end`),
    momentsBySegment: {
      ...Object.fromEntries(moments),
      secret: moment(length, [{ text: 'Secret one' }, { text: 'Secret two' }]),
      end: [{ startMs: (length + 1) * 10_000, action: { type: 'exitToPostPlay' } }],
    },
  };
}

export async function walked(
  site: PlayerSite,
  length: number,
  options: BrowserContextOptions,
  prepare?: (page: Page) => Promise<unknown>,
) {
  const page = await openWith(
    await site.open('', options, prepare),
    blankVideo('corridor.mp4', 160, 5),
    corridor(length),
  );
  await page.locator('[data-vote-step]').click();
  for (let room = 1; room <= length; room++) {
    await button(page, `On ${room}`).waitFor();
    await page.keyboard.press('1');
  }
  await card(page, 'On 1').waitFor();
  return page;
}

export const card = (page: Page, label: string) =>
  page.locator('.card', { has: page.getByText(label, { exact: true }) });
export const branches = (page: Page, seen: string) =>
  page.locator(`.card .branch.${seen} bdi`).allTextContents();
