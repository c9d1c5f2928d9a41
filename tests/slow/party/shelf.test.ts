// An evening with a folder of several titles, opened by the command.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { FORK, card } from '../../support/browser/clips';
import { shoot } from '../../support/media/footage';
import { forkPage } from '../../support/browser/page-host';
import { labelsOn, launchPhones, nameOf, vote } from '../../support/browser/phones';
import { start } from '../../support/command/started';
import { writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

test(
  'the room picks a title, watches it to an ending, and picks the next',
  { timeout: 180_000 },
  async () => {
    const clip = readFileSync(shoot(join(scratchFolder(), 'a.mp4')));
    const folder = writeFiles({
      'Episode 1/story.twee': FORK,
      'Episode 1/Start.mp4': clip,
      'Episode 2.zip': zipOf({
        'story.twee': FORK.replace('Which way?', 'Again?').replaceAll('Left', 'Up'),
        'Start.mp4': clip,
      }),
      'Episode 3.zip': 'cut short',
      'Tale/index.html': forkPage(''),
    });
    const { link, screen, command } = await start(scratchFolder(), [folder]);
    const crowd = await launchPhones();
    const phones = [await crowd.join(link), await crowd.join(link)];
    const names = await Promise.all(phones.map(nameOf));
    const press = (name: string) => phones[0].getByRole('button', { name, exact: true }).click();
    async function allVote(label: string) {
      for (const phone of phones) await vote(phone, label);
    }
    await screen.getByText(/Episode 3\.zip: The archive is damaged/).waitFor();

    await press('Vote on what to watch');
    await expect.poll(() => labelsOn(phones[1])).toEqual(['Episode 1', 'Episode 2', 'Tale']);
    await phones[1].locator('.option img').first().waitFor();
    await allVote('Episode 2');
    await press('Start');
    await phones[1].getByRole('heading', { name: 'Again?' }).waitFor();
    await allVote('Right');
    await card(screen, 'Gone right');

    await press('Back to the shelf');
    await expect.poll(() => labelsOn(phones[1])).toEqual(['Episode 1', 'Episode 2 (Watched)', 'Tale']);
    await allVote('Tale');
    await press('Start');
    await expect.poll(() => labelsOn(phones[1])).toEqual(['Left', 'Right']);
    await screen.getByRole('button', { name: 'Back to the shelf' }).click();
    await allVote('Episode 1');
    await press('Start');
    await phones[1].getByRole('heading', { name: 'Which way?' }).waitFor();

    await screen.reload();
    await screen.getByRole('heading', { name: 'Episode 1' }).waitFor();
    await press('Back to the shelf');
    await screen.getByRole('button', { name: 'Episode 1 Begun' }).waitFor();
    expect([await Promise.all(phones.map(nameOf)), command.output.match(/^Join: /gm)?.length]).toEqual([
      names,
      1,
    ]);
  },
);
