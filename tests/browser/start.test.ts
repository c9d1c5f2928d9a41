// `npm start`, as a user runs it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { counted, enterCode, launchPhones, option, vote } from '../support/browser/phones';
import { filmSeconds, skipToChoice } from '../support/browser/player';
import { start } from '../support/command/started';

test(
  'three phones take the demo to an ending, and Ctrl-C leaves nothing running',
  { timeout: 180_000 },
  async () => {
    const profile = scratchFolder();
    const { command, link, screen } = await start(profile);
    expect(command.output).toContain('▀');
    await screen.getByText(link.slice(-14)).waitFor();
    const crowd = await launchPhones();
    const phones = await Promise.all(
      [1, 2, 3].map(() => crowd.join(link.replace('127.0.0.1', 'party.test'))),
    );
    const [a, b, c] = phones;
    expect(await a.evaluate('[isSecureContext, "subtle" in crypto]')).toEqual([false, false]);
    await screen.getByRole('button', { name: 'Piece of Cake' }).click();
    await a.getByRole('button', { name: 'Start' }).click();
    await screen.locator('[data-vote-state=playing]').waitFor();

    const setSpeed = (rate: number) =>
      screen.evaluate(`document.querySelector('[data-vote-video]').playbackRate = ${rate}`);
    /** Phones vote with the film paused, however slow the machine; then it hurries to the deadline. */
    async function round(winner: string, cast: () => Promise<unknown>) {
      await skipToChoice(screen);
      await c.getByRole('button', { name: 'Pause' }).click();
      await b.getByRole('timer').getByText('Paused').waitFor();
      await cast();
      await setSpeed(3);
      await c.getByRole('button', { name: 'Play', exact: true }).click();
      await Promise.all(
        phones.map((phone) => phone.getByRole('heading', { name: `The room chose ${winner}` }).waitFor()),
      );
      await screen
        .locator('[data-vote-option]:enabled, [data-vote-digit]:enabled')
        .first()
        .waitFor({ state: 'detached' });
      await setSpeed(1);
    }
    const twoToOne = (winner: string, loser: string) =>
      round(winner, () => Promise.all([vote(a, winner), vote(b, loser), vote(c, winner)]));

    await twoToOne('Launch the goose', 'Ring the bell');
    await round('Pot plant', async () => {
      await option(a, 'Pot plant').locator('img').waitFor();
      await vote(a, 'Pot plant');
    });
    await twoToOne('Unplug him', 'Sing to him');
    await twoToOne('Dance', 'Sneak');
    await round('417', async () => {
      await Promise.all([enterCode(a, '417'), enterCode(b, '11'), enterCode(c, '417')]);
      await Promise.all([counted(a), counted(c)]);
    });
    await twoToOne('Take it and run', 'Share it');

    // Only the right code, and running, lead to the Moon.
    await skipToChoice(screen);
    const { segments } = JSON.parse(readFileSync('player/demo/segments.json', 'utf8'));
    const filmMs = async () => 1000 * (await filmSeconds(screen));
    // A busy page overruns the ending, unseen, and is then put back.
    await expect.poll(filmMs).toBeLessThanOrEqual(segments.endMoon.endTimeMs);
    expect(await filmMs()).toBeGreaterThan(segments.endMoon.startTimeMs);
    for (const page of [screen, b]) await expect.poll(() => page.locator('.fork').count()).toBe(6);

    expect(await command.stop('SIGINT')).toBe(0);
    await expect.poll(() => spawnSync('pgrep', ['-f', profile]).stdout?.toString() ?? '').toBe('');
    await expect(fetch(link)).rejects.toThrow();
  },
);
