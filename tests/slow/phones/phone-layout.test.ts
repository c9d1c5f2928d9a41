// The phone's layout, by measuring boxes: on generated screens, and on some that once went wrong.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../shared/text/vocabulary';
import { Dice } from '../../simulation/dice';
import { seriousFindings } from '../../support/browser/axe';
import { PHONE_SIZES, countInSight, layoutFaults } from '../../support/browser/phone-boxes';
import { launchPhones, vote } from '../../support/browser/phones';
import { scriptedParty } from '../../support/browser/scripted-party';
import { setUpOnce } from '../../support/shared-fixture';
import { seededRandom } from '../../support/virtual/virtual-world';

const SCREENS_PER_LANGUAGE = 25;
const WORDS =
  'a of the door lamp river quietly lighthouse extraordinarily Geschwindigkeit الباب 逃げる 🕯️'.split(' ');
const [UPRIGHT, SIDEWAYS] = PHONE_SIZES;

let crowd: Awaited<ReturnType<typeof launchPhones>>;
setUpOnce(async () => (crowd = await launchPhones()));

async function fitsEverySize(phone: Page, name: string): Promise<void> {
  for (const size of PHONE_SIZES) {
    await phone.setViewportSize(size);
    await expect.poll(() => layoutFaults(phone), { message: `${name}, ${size.width} wide` }).toEqual([]);
  }
}

function textOf(dice: Dice, length: number, wordsPerLine = Infinity): string {
  let text = dice.oneOf(WORDS);
  for (;;) {
    const longer = text + (dice.oneIn(wordsPerLine) ? '\n' : ' ') + dice.oneOf(WORDS);
    if (longer.length > length) return text;
    text = longer;
  }
}

test.each([...LANGUAGES.entries()])('generated screens fit: seed %i, in %s', async (seed, locale) => {
  const dice = new Dice(seededRandom(seed));
  const { phone, site, network, host, show, offer, order } = await scriptedParty(crowd, { locale });
  for (let index = 0; index < SCREENS_PER_LANGUAGE; index++) {
    const mark = `#${index}#`;
    const text = (...lengths: number[]) => textOf(dice, dice.oneOf(lengths));
    const kind = dice.oneOf(['options', 'options', 'options', 'typed', 'code', 'step', 'ending'] as const);
    const story = {
      passage: `${mark} ${textOf(dice, dice.oneOf([30, 220, 900, 2700]), dice.oneOf([2, 40]))}`,
      prompt: dice.oneIn(3) && kind !== 'code' ? text(20, 390) : undefined,
      more: dice.oneIn(2) ? { up: false, down: true } : undefined,
    };
    const page = {
      story: kind === 'typed' || !dice.oneIn(3) ? story : undefined,
      needsHost: dice.oneOf([undefined, undefined, 'unchanged', 'unreadable'] as const),
      clip: dice.oneOf([undefined, undefined, 'awaited'] as const),
      playback: dice.oneOf([null, 'playing'] as const),
    };
    const method = dice.oneOf(['majority', 'fair-share'] as const);
    order({ type: 'settings', change: { method, overrides: dice.upTo(2), hiddenTally: dice.oneIn(3) } });
    const question = `${mark} ${text(15, 90, 390)}`;
    if (kind === 'step' || kind === 'ending') {
      const step = { key: 'on', label: `${mark} ${text(10, 190)}`, text: text(20, 390) };
      const otherStep = dice.oneIn(2) ? { key: 'back', label: text(10, 190), text: '' } : undefined;
      show({ ...page, step, otherStep, state: kind === 'step' ? 'playing' : 'ended' });
    } else {
      const length = dice.oneOf([12, 40, 200]);
      const image = dice.oneIn(4) ? `${site}/icons/icon-192.png` : undefined;
      const count = kind === 'code' ? 0 : dice.oneOf([1, 2, 3, 4, 6, 24]);
      const options = Array.from({ length: count }, () => ({ label: text(length), image }));
      const digits = kind === 'code' ? dice.oneOf([4, 12]) : 0;
      offer([], { question, options, digits, typed: kind === 'typed' ? { maxLength: 80 } : undefined }, page);
    }
    await phone.locator(page.story ? '.story' : '.layout', { hasText: mark }).waitFor();
    await fitsEverySize(phone, `screen ${index} (${kind})`);

    if (dice.oneIn(3)) {
      network.cut();
      await phone.locator('.banner:not(.needs-host)').waitFor();
      await fitsEverySize(phone, `screen ${index} (${kind}), offline`);
      network.down = false;
    }
    order({ type: 'pick', round: host.room.round?.id ?? '', pick: '0' });
  }
});

test('a page of dialogue scrolls, and all three options show', async () => {
  const { phone, offer } = await scriptedParty(crowd);
  offer(
    ['Swordfish', 'Herring', 'Say nothing'],
    {},
    { story: { passage: '“Who?”\n“Me.”\n'.repeat(7).trim() } },
  );
  await phone.locator('.story').waitFor();
  await fitsEverySize(phone, 'dialogue');
  for (const size of [UPRIGHT, SIDEWAYS]) {
    await phone.setViewportSize(size);
    await expect.poll(() => countInSight(phone, '.option')).toBe(3);
    await phone.locator('.story.more-below').waitFor();
  }
  expect(await seriousFindings(phone)).toEqual([]);
});

test('a long passage opens whole, and closes for the next round', async () => {
  const { phone, offer } = await scriptedParty(crowd, { viewport: UPRIGHT });
  const dice = new Dice(seededRandom(1));
  const page = { story: { passage: textOf(dice, 2700, 40) } };
  const labels = Array.from({ length: 4 }, () => textOf(dice, 150));
  offer(labels, {}, page);
  await phone.getByRole('button', { name: 'Read it all' }).click();
  expect((await phone.locator('dialog .port').boundingBox())?.height).toBeGreaterThan(UPRIGHT.height * 0.75);
  offer(['Left', 'Right'], {}, page);
  await phone.getByRole('dialog').waitFor({ state: 'detached' });
});

test('long words stay whole, and the last of many options can be reached', async () => {
  const { phone, offer } = await scriptedParty(crowd);
  offer(Array.from({ length: 24 }, (_, index) => `Unaufhörlichkeitsbescheinigung ${index}`));
  await phone.locator('.ballot.more-below').waitFor();
  await fitsEverySize(phone, 'many options');
  await phone.locator('.ballot .port').evaluate((port) => port.scrollTo(0, port.scrollHeight));
  await phone.locator('.ballot.more-above:not(.more-below)').waitFor();
  await vote(phone, 'Unaufhörlichkeitsbescheinigung 23');
});

test('a round that opens while a name is typed hides nothing, and the typing goes on', async () => {
  const { phone, offer } = await scriptedParty(crowd, { viewport: UPRIGHT });
  await phone.locator('button.name').click();
  await phone.keyboard.type('Wr');
  offer(['Left', 'Right']);
  await phone.getByRole('heading', { name: 'Which way?' }).click({ trial: true });
  await fitsEverySize(phone, 'renaming');
  await phone.keyboard.type('en\n');
  await phone.locator('button.name', { hasText: 'Wren' }).waitFor();
});
