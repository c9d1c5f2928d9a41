// What all story formats share: text, paging, dialogs, fields, and calling for the host.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../support/browser/axe';
import { afterwards } from '../support/cleanup';
import { type TestParty, startParty } from '../support/browser/party';
import { labelsOn, option } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn } from '../support/browser/stage';
import { choose, passageOn, suggest, takeStep } from '../support/browser/story';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const link = (label: string, onclick = '') => `<a class="link-internal" onclick="${onclick}">${label}</a>`;
const fill = (page: Page, markup: string) => page.evaluate(`passage(${JSON.stringify(markup)})`);
const labels = () => labelsOn(phone);

async function show(markup: string): Promise<Page> {
  const page = await party.show('passage.html');
  await fill(page, markup);
  return page;
}

/** Whether the overlay's column lies over any of the page's paragraphs. */
const coversText = (page: Page) =>
  page.locator('.docked').evaluate((column) => {
    const own = column.getBoundingClientRect();
    return [...document.querySelectorAll('p')].some((paragraph) => {
      const { left, right, top, bottom } = paragraph.getBoundingClientRect();
      return left < own.right && right > own.left && top < own.bottom && bottom > own.top;
    });
  });

const isInView = (page: Page, text: string) =>
  page
    .locator('.passage')
    .getByText(text)
    .evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    });

test('a long passage reaches the phone whole, is paged from it, and is not covered on the screen', async () => {
  const paragraphs = Array.from({ length: 14 }, (_, index) =>
    `Post ${index}. ${'The fence runs on. '.repeat(14)}`.trim(),
  );
  const page = await show(
    `<nav>Gold: 12</nav>${paragraphs.map((text) => `<p>${text}</p>`).join('')}<p hidden>Secret</p><p>${link('Left')} | ${link('Right')}</p>`,
  );
  await expect.poll(() => passageOn(phone)).toEqual(paragraphs);
  const box = await option(phone, 'Right').boundingBox();
  expect(box && box.y > 375 && box.y + box.height < 750).toBe(true);
  expect(await seriousFindings(phone)).toEqual([]);
  await page.locator('.docked .tally').waitFor();
  await expect.poll(() => coversText(page)).toBe(false);

  expect(await isInView(page, 'Right')).toBe(false);
  await expect
    .poll(async () => {
      await phone
        .getByRole('button', { name: 'Screen down' })
        .evaluate((button: HTMLElement) => button.click());
      return isInView(page, 'Right');
    })
    .toBe(true);
  await page.evaluate(
    `scrollTo({ top: 0, behavior: 'instant' }); passages.firstChild.insertAdjacentHTML('beforeend', '<p>A crow lands.</p>')`,
  );
  await expect.poll(() => isInView(page, 'A crow lands.')).toBe(true);
});

test('each thing is offered once, twins are told apart, and a link out of the story is left out', async () => {
  await show(
    `<p><span onclick="">${link('Bell')}</span> <a class="link-internal" data-passage="a">Door</a> <a class="link-internal" data-passage="a">Door</a></p>
     <p>A rope <button>Buy</button></p><p>A lamp <button>Buy</button></p><a href="https://elsewhere.test/">Shop</a><footer>${link('Save game')}</footer>`,
  );
  await expect.poll(labels).toEqual(['Bell', 'Door', 'Buy (A rope)', 'Buy (A lamp)']);
});

test('an open dialog is the whole choice, closing included', async () => {
  const page = await show(`<p>A crate.</p>${link('Open', 'crate.showModal()')} ${link('Leave')}`);
  await page.evaluate(
    `document.body.insertAdjacentHTML('beforeend', '<dialog id="crate"><button onclick="crate.close()">×</button><p>Take one.</p><button>Rope</button></dialog>')`,
  );
  await choose(party, 'Open');
  await expect.poll(() => passageOn(phone)).toEqual(['Take one.']);
  await choose(party, 'Close', ['Rope', 'Close']);
  await expect.poll(labels).toEqual(['Open', 'Leave']);
});

test('each setting is voted on before Done, a long list in two rounds', async () => {
  const days = Array.from({ length: 31 }, (_, index) => `<option>${index + 1}</option>`).join('');
  const page = await show(
    `<p>Your hat is <a class="macro-cycle link-internal" onclick="this.textContent = 'green'">red</a>.</p>
     <p><input type="radio" name="pet" value="0"> Cat <input type="radio" name="pet" value="1"> Dog</p>
     <p>Born on day <select>${days}</select></p><label><input type="checkbox"> Brave</label><p>${link('Done')}</p>`,
  );
  await choose(party, 'Change it', ['Keep “red”', 'Change it']);
  await choose(party, 'Keep “green”');
  await choose(party, 'Dog', ['Cat', 'Dog']);
  await choose(party, '7 – 12');
  await choose(party, '9', ['7', '8', '9', '10', '11', '12']);
  await phone.getByRole('heading', { name: 'Brave' }).waitFor();
  await choose(party, 'Yes');
  await takeStep(party, 'Done');
  const set = await page
    .locator(':checked')
    .evaluateAll((all) => all.map((each) => (each as HTMLInputElement).value));
  expect(set).toEqual(['1', '9', 'on']);
});

test('an answer that is turned down is asked for again, and a page that the host turns to has its own', async () => {
  const page = await show('<p>The word? <input></p><button>Try</button>');
  await suggest(phone, 'Barley');
  await choose(party, 'Barley');
  await takeStep(party, 'Try');
  await expect.poll(labels).toEqual(['Barley']);
  await suggest(phone, 'Oats');
  await choose(party, 'Oats');
  await phone.locator('.step').waitFor();
  await page.evaluate(
    `document.querySelector('.passage button').onclick = () => passage('<p>And? <input></p><button>Try</button>')`,
  );
  await page.locator('.passage button').click();
  await expect.poll(labels).toEqual(['Leave it blank']);
});

test('guests suggest an answer, the host strikes one, and the winner is typed in', async () => {
  const page = await show(`<p>Name your boat: <input value="Tub"></p>${link('Sail')} ${link('Row')}`);
  for (const text of ['Rude', '<b>Gull']) await suggest(phone, text);
  await expect.poll(labels).toEqual(['Tub', 'Rude', '<b>Gull']);
  expect(await phone.getByRole('textbox').count()).toBe(0);
  for (const label of ['Tub', 'Rude']) {
    await party.popup.getByRole('button', { name: `Strike: ${label}` }).click();
    await party.popup.getByText(label, { exact: true }).waitFor({ state: 'detached' });
  }
  await choose(party, '<b>Gull', ['<b>Gull']);
  await expect.poll(labels).toEqual(['Sail', 'Row']);
  expect(await page.locator('input').inputValue()).toBe('<b>Gull');
});

test("a password, e-mail or payment field is the host's, and what they type stays on their screen", async () => {
  const fields = [
    '<input type="password">',
    '<input type="email">',
    '<input autocomplete="cc-number">',
    '<input name="cardNumber">',
    'Your e-mail: <input>',
    '<form action="/subscribe"><input></form>',
    '<form><input><input type="password"></form>',
  ];
  const page = await show(
    `${fields.map((field) => `<div>Here ${field}</div>`).join('')}${link('Left')} ${link('Right')}`,
  );
  await phone.getByText('The host is needed').waitFor();
  await expect.poll(labels).toEqual(['Left', 'Right']);
  for (const input of await page.locator('input').all()) await input.fill('hunter');
  await phone.getByText('The host is needed').waitFor({ state: 'detached' });
  expect(await phone.locator('main').textContent()).not.toContain('hunter');
  expect(await labels()).toEqual(['Left', 'Right']);
});

test("a click that changes nothing and the browser's own dialog call for the host, and a dead end is an ending", async () => {
  const page = await show(`<p>A door.</p>${link('Push')} ${link('Pull', "passage('<p>A wall.</p>')")}`);
  const bothSay = (text: string) => Promise.all([phone, page].map((each) => each.getByText(text).waitFor()));
  await choose(party, 'Push');
  await bothSay('That changed nothing');
  await page.locator('.passage').getByText('Pull').click();
  await bothSay('Play again');
  await expect.poll(() => passageOn(phone)).toEqual(['A wall.']);
  await page.evaluate(`document.getElementById('history-backward').disabled = false`);
  await phone.getByRole('button', { name: 'Go back a page' }).click();
  await expect.poll(() => passageOn(phone)).toEqual(['The door again.']);

  await fill(page, link('Knock', "passage('Hello, ' + prompt('Who is there?'))"));
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), takeStep(party, 'Knock')]);
  await phone.getByText('The host is needed at the screen', { exact: false }).waitFor();
  await dialog.accept('host');
  await expect.poll(() => passageOn(phone)).toEqual(['Hello, host']);
});

test("during a round the host's mouse reaches a menu at once, and any other link at the second click", async () => {
  const page = await show(`${link('Begin')} ${link('Settings')}`);
  const press = (label: string) => page.locator('.passage').getByText(label).click();
  await page.locator('.docked .tally').waitFor();
  await press('Settings');
  await press('Begin');
  expect(await chosenOn(page)).toEqual(['Settings']);
  await press('Begin');
  expect(await chosenOn(page)).toEqual(['Settings', 'Begin']);
  await page.getByText('click it again').waitFor();
});

test('the host can have a lone link put to a vote against waiting', async () => {
  const setting = await party.setting('Vote on lone links');
  await setting.check();
  afterwards(() => setting.uncheck());
  const page = await show(`<p>The cart rolls nearer.</p>${link('Jump')}`);
  await choose(party, 'Wait', ['Jump', 'Wait']);
  await fill(page, `<p>It is upon you.</p>${link('Duck')}`);
  await choose(party, 'Duck', ['Duck', 'Wait']);
  await expect.poll(() => chosenOn(page)).toEqual(['Duck']);
});
