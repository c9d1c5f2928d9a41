// Titles on a shelf whose faults only a browser can find.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORK } from '../../support/browser/clips';
import { alerts, button, drop, usePlayerSite } from '../../support/browser/player';
import { shoot } from '../../support/media/footage';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { writeFiles } from '../../support/media/twine-film';
import { blankVideo, encodedVideo } from '../../support/media/video';
import { zipOf } from '../../support/media/zip';

const site = usePlayerSite();

const halfOf = (bytes: Buffer): Buffer => bytes.subarray(0, bytes.length / 2);

test('a title that will not play is listed with its cause, and left out of the vote', async () => {
  const whole = readFileSync(blankVideo('film.mp4', 80, 5));
  const undecodable = readFileSync(encodedVideo('mpeg4.mp4', 'mpeg4', 'aac'));
  const clip = readFileSync(shoot(join(writeFiles({}), 'a.mp4')));
  const film = (name: string, video: Buffer) => ({
    [`${name}/map.json`]: bytesOf({ ...SAMPLE.map, title: name }),
    [`${name}/moments.json`]: bytesOf(SAMPLE.moments),
    [`${name}/film.mp4`]: video,
  });
  const twine = (name: string, left: Buffer) => ({
    [`${name}/story.twee`]: FORK,
    [`${name}/Start.mp4`]: clip,
    [`${name}/Left.mp4`]: left,
  });
  const page = await site.open('', { viewport: { width: 1280, height: 720 } });
  await drop(
    page,
    writeFiles({
      ...film('Whole', whole),
      ...film('Half', halfOf(whole)),
      ...film('Old', undecodable),
      ...film('Short', clip),
      ...twine('Clips', clip),
      ...twine('Half a clip', halfOf(clip)),
      'Shopping.txt': 'Crisps',
      'Packed.zip': zipOf(twine('In', undecodable)),
    }),
  );
  await button(page, 'Vote on what to watch').click();
  expect(await page.locator('[data-vote-choice] [data-vote-option] bdi').first().innerText()).toBe('Clips');
  expect(await page.locator('[data-vote-option] bdi').allTextContents()).toEqual(['Clips', 'Whole']);
  expect(await page.locator('.broken p').allTextContents()).toEqual(
    [
      /Half · .*film\.mp4.* (incomplete|download)/,
      /Half a clip · .*Left\.mp4.* (incomplete|download)/,
      /Old · .*cannot decode the picture \(MPEG-4 Part 2\) of film\.mp4/,
      /Packed · .*cannot decode the picture \(MPEG-4 Part 2\) of Left\.mp4/,
      /Short · The video is shorter than the story/,
    ].map((cause) => expect.stringMatching(cause)),
  );

  await page.getByText('Other things in this folder: 1').click();
  await page.getByText('Shopping.txt ·').waitFor();
  await page.getByText('Titles that cannot be played: 5').click();
  await button(page, 'Open anyway: Old').click();
  await expect.poll(() => alerts(page)).toContain('ffmpeg');
});
