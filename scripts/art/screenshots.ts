// Takes the README's pictures from a real party on the demo: `npx tsx scripts/art/screenshots.ts`, after a build.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { cleanUp, scratchFolder } from '../../tests/support/cleanup';
import { startParty } from '../../tests/support/browser/party';
import { enterCode } from '../../tests/support/browser/phones';
import { scriptedPhone } from '../../tests/support/network/scripted-phone';
import { fromRoot } from '../build/common';

const IMAGES = fromRoot('docs/images');
/** A line for each round: the phone in the picture, then the five others. */
const BALLOTS = [
  '1 1 0 1 1 0',
  '1 1 0 2 1 0',
  '0 0 0 1 0 0',
  '1 0 1 1 1 1',
  '417 417 741 417 417 417',
  '0 0 1 0 1 0',
];

/** Side by side if there are two, and with a palette, which keeps the files small. */
async function save(name: string, ...pages: Page[]): Promise<void> {
  await delay(500);
  const inputs = [];
  for (const page of pages) {
    const path = join(scratchFolder(), 'shot.png');
    await page.screenshot({ path });
    inputs.push('-i', path);
  }
  const layout =
    pages.length > 1
      ? '[1]scale=-2:704:flags=lanczos,pad=iw+16:720:8:8:0x4b4b57[phone];[0][phone]hstack,'
      : '';
  const filter = `${layout}split[a][b];[a]palettegen[palette];[b][palette]paletteuse=dither=none`;
  execFileSync('ffmpeg', ['-y', '-v', 'error', ...inputs, '-filter_complex', filter, join(IMAGES, name)]);
}

try {
  mkdirSync(IMAGES, { recursive: true });
  const party = await startParty({ guests: 0 });
  const phone = await party.crowd.join(party.link, { deviceScaleFactor: 2 });
  const others = ['Cosmic Otter', 'Sleepy Fox', 'Brave Gecko', 'Jolly Walrus', 'Dizzy Owl'].map((name) =>
    scriptedPhone({ port: party.relay.port }, party.code, name),
  );
  const screen = await party.host.open(`${party.site}/play/?demo`);
  await screen.getByText('Dizzy Owl', { exact: true }).waitFor();
  await screen.getByRole('button', { name: 'Start' }).waitFor();
  await save('lobby.png', screen);
  await phone.getByRole('button', { name: 'Start' }).click();

  for (const [round, line] of BALLOTS.entries()) {
    const [own = '', ...picks] = line.split(' ');
    await phone.locator('.round').waitFor({ timeout: 60_000 });
    await (own.length > 1 ? enterCode(phone, own) : phone.locator('.option').nth(Number(own)).click());
    others.forEach((guest, index) => guest.vote(picks[index] ?? ''));
    if (round === 0) await save('vote.png', screen, phone);
    await phone.locator('.result').waitFor();
  }
  await screen.locator('.recap').waitFor({ timeout: 60_000 });
  await save('recap.png', screen);
} finally {
  await cleanUp();
}
