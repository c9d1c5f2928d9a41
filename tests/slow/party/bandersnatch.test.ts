// The real story on a stand-in video. It is skipped where the story files are not beside the checkout.
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { walk } from '../../../stories/engine/walk';
import { scratchFolder } from '../../support/cleanup';
import { HEARING, listenTo, pitchOn, takeHeard } from '../../support/browser/ears';
import { enterCode, labelsOn, launchPhones, option, vote } from '../../support/browser/phones';
import { alerts, filmSeconds, menu, skipToChoice, subtitlesOn } from '../../support/browser/player';
import { REAL_FILES, storyAt } from '../../support/media/player-stories';
import { start } from '../../support/command/started';
import { filmWith, generatedVideo, srtOf, standInVideo } from '../../support/media/video';
import { NEEDS_REAL_STORY } from '../../support/outside-files';

/** A short way through a picture choice and the phone number to the credits. */
const ROUTE = '0,0,1,0,0,0,1,1,0,1,0,0,1,1,1,0,0,20541,1'.split(',');

const SECONDS = 18_734;
const PITCH = { fre: 440, eng: 880 };

/** As long as the film, with two languages of E-AC-3 5.1, and subtitles that name the minute. */
function standInMkv(): string {
  const minutes = Array.from({ length: Math.floor(SECONDS / 60) }, (_, minute) => minute);
  const subtitles = Object.keys(PITCH).map((language) => ({
    codec: 'srt',
    language,
    text: srtOf(
      ...minutes.map((at): [number, number, string] => [at * 60, at * 60 + 60, `${language} ${at}`]),
    ),
  }));
  const words = filmWith('words.mkv', { seconds: 1, subtitles });
  const sounds = Object.entries(PITCH).map(([language, pitch]) => ({
    codec: 'eac3',
    layout: '5.1',
    language,
    pitch,
  }));
  const loop = filmWith('loop.mkv', { seconds: 64, sounds, more: ['-b:a', '96k'] });
  const inputs = ['-i', standInVideo(), '-stream_loop', '-1', '-i', loop, '-i', words];
  return generatedVideo('Bandersnatch.mkv', [
    ...inputs,
    ...`-map 0 -map 1:a -map 2:s -c copy -t ${SECONDS} -max_interleave_delta 0`.split(' '),
  ]);
}

test(
  'three phones play Bandersnatch to an ending, and vote to go back',
  { ...NEEDS_REAL_STORY, timeout: 480_000 },
  async () => {
    const folder = scratchFolder();
    for (const path of [...REAL_FILES, standInMkv()]) copyFileSync(path, join(folder, basename(path)));
    const { segments } = JSON.parse(readFileSync(REAL_FILES[0], 'utf8').trim());
    const story = storyAt(REAL_FILES);
    const flags = [...HEARING.args, '--remote-debugging-port=0'].join(' ');
    const { link, screen } = await start(scratchFolder(), [join(folder, 'Bandersnatch.mkv')], {
      CHROME_FLAGS: flags,
    });
    const crowd = await launchPhones();
    const phones = await Promise.all(
      [1, 2, 3].map(() => crowd.join(link.replace('127.0.0.1', 'party.test'))),
    );
    const [a, b, c] = phones;
    await screen
      .frameLocator('iframe[title=Rules]')
      .getByLabel('Pause the film at each choice')
      .selectOption('120 s');
    expect([await menu(screen, 'Sound'), await menu(screen, 'Subtitles'), await alerts(screen)]).toEqual([
      ['French', '*English'],
      ['Off', 'French', '*English'],
      '',
    ]);
    await screen.getByLabel('Sound', { exact: true }).selectOption('French');
    await listenTo(screen);
    await a.getByRole('button', { name: 'Start' }).click();
    await expect.poll(() => pitchOn(screen)).toBe(PITCH.fre);

    async function expectSegmentAfter(answers: number) {
      const { startTimeMs, endTimeMs } =
        segments[walk(story, ROUTE.slice(0, answers)).segments.at(answers < ROUTE.length ? -1 : -2) ?? ''];
      const ms = (await filmSeconds(screen)) * 1000;
      expect([answers, ms >= startTimeMs && ms <= endTimeMs]).toEqual([answers, true]);
    }

    const pictures = [];
    for (const [index, answer] of ROUTE.entries()) {
      await skipToChoice(screen);
      await expectSegmentAfter(index);
      await Promise.all(phones.map((phone) => phone.locator('.round').waitFor()));
      const minute = async () => `eng ${Math.floor((await filmSeconds(screen)) / 60)}`;
      await expect.poll(async () => (await subtitlesOn(screen)).join() === (await minute())).toBe(true);
      if (index === 0) expect(await labelsOn(a)).toEqual(['SUGAR PUFFS', 'FROSTIES']);
      if (await a.locator('.option img').count()) pictures.push(await labelsOn(a));
      if (answer.length > 1) {
        for (const page of [screen, a]) expect(await page.content()).not.toContain(answer);
        await Promise.all([enterCode(a, answer), enterCode(b, answer), enterCode(c, '11111')]);
      } else {
        await Promise.all([a, b].map((phone) => phone.locator('.option').nth(Number(answer)).click()));
        await c.locator('.option').last().click();
      }
      await screen
        .locator('[data-vote-option]:enabled, [data-vote-digit]:enabled')
        .first()
        .waitFor({ state: 'detached' });
    }
    await skipToChoice(screen);
    await expectSegmentAfter(ROUTE.length);
    await c.getByRole('button', { name: 'Another go' }).waitFor();
    expect([pictures.length > 0, await c.locator('.fork').count()]).toEqual([true, ROUTE.length]);

    await takeHeard(screen);
    await expect.poll(() => pitchOn(screen)).toBe(PITCH.fre);
    expect(await alerts(screen)).toBe('');

    await screen.getByText('Endings found: 1 of 10').waitFor();
    expect(await screen.locator('.screen').innerText()).not.toContain('20541');
    await c.getByRole('button', { name: 'Go back to…' }).click();
    await option(a, 'Somewhere else').waitFor();
    const place = (await labelsOn(a)).find((label) => label.includes('Enter Code (not tried: PAX)')) ?? '';
    for (const phone of phones) await vote(phone, place);
    await expect.poll(() => labelsOn(c)).toEqual(['PAX', 'PAC']);
  },
);
