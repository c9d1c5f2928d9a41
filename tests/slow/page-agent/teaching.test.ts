// Lessons: what the host adds and removes, and rules that were taught by pointing at two options.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { beginLesson } from '../../support/browser/lesson';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn } from '../../support/browser/stage';
import { choose, passageOn, takeStep } from '../../support/browser/story';
import { openStory } from '../../support/browser/web-story';

let party: TestParty;
setUpOnce(async () => (party = await startParty({ guests: 1 })));

const offers = (...labels: string[]) => expect.poll(() => labelsOn(party.phones[0])).toEqual(labels);
const reads = (...lines: string[]) => expect.poll(() => passageOn(party.phones[0])).toEqual(lines);
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const deleteRuleLater = () =>
  afterwards(() => party.host.options.getByRole('button', { name: 'Delete the rule' }).first().click());

async function teach(page: Page, lesson: () => Promise<unknown>) {
  await beginLesson(party, page);
  await lesson();
  await press(page, 'Save');
  deleteRuleLater();
}

async function importRule(page: Page, rule: object) {
  const rules = [{ origin: new URL(page.url()).origin, ...rule }];
  const buffer = Buffer.from(JSON.stringify({ version: 1, rules }));
  await party.host.options
    .locator('input[type=file]')
    .setInputFiles({ name: 'rules.json', mimeType: 'application/json', buffer });
  deleteRuleLater();
}

/** Shows each of `pages` in turn, at a click on a `.way`. Only the document listens. */
const paged = (...pages: string[]): string =>
  `<div id="app" tabindex="0"></div><script>
     const pages = ${JSON.stringify(pages)};
     app.innerHTML = pages.shift();
     document.onclick = ({ target }) => target.matches('.way') && (app.innerHTML = pages.shift());
   </script>`;

test('a click adds an option and its like, a cross removes one, and both hold for the next page', async () => {
  const diary = '<p><button>Diary</button></p>';
  const page = await openStory(
    party,
    paged(
      `<p>Thirsty?</p><div class="way hot">Tea</div><div class="way hot">Coffee</div>${diary}`,
      `<p>Hungry?</p><center><div class="way">Cake</div></center><div class="way cold">Ice</div><button>Nothing</button>${diary}`,
    ),
  );
  await teach(page, async () => {
    await page.getByText('One option found').waitFor();
    await page.getByText('Tea', { exact: true }).click();
    await page.getByText('3 options found').waitFor();
    await page.getByRole('button', { name: /Remove.*Diary/ }).click();
    await page.getByText('2 options found').waitFor();
  });
  await choose(party, 'Tea', ['Tea', 'Coffee']);
  await offers('Cake', 'Ice', 'Nothing');
});

test('options inside an app that takes the focus are found, and not the app', async () => {
  const page = await openStory(
    party,
    paged('<p>Which?</p><span class="way">Oak</span> <span class="way">Ash</span>', '<p>Planted.</p>'),
  );
  await teach(page, async () => {
    await page.getByText('Oak').click();
    await page.getByText('2 options found').waitFor();
  });
  await choose(party, 'Ash', ['Oak', 'Ash']);
  await reads('Planted.');
});

test('an option of a known format can be removed, during its vote', async () => {
  const page = await party.show('passage.html');
  await page.evaluate(
    `passage('<p>Well?</p><button>Up</button><button>Down</button><button>Diary</button>')`,
  );
  await offers('Up', 'Down', 'Diary');
  await teach(page, () => page.getByRole('button', { name: /Remove.*Diary/ }).click());
  await offers('Up', 'Down');
});

test("a page's text is taught, and its way on in a later lesson", async () => {
  const page = await party.show('novel.html');
  await teach(page, async () => {
    await press(page, 'Teach the text');
    await page.locator('#box').click();
  });
  await reads('Two paths lead away. Which one?');
  await choose(party, 'Left');
  await teach(page, async () => {
    await press(page, 'Teach the way on');
    await page.locator('#box').click();
  });
  await expect
    .poll(() => party.host.options.locator('li code').allTextContents())
    .toEqual(['#menu button · #box', '#box']);
});

test('a taught radio button is ticked and its form sent; the button alone is a step', async () => {
  const page = await party.show('radios.html');
  await teach(page, () => page.getByRole('radio', { name: 'Left' }).click());
  await choose(party, 'Left');
  await takeStep(party, 'Next');
  await choose(party, 'Stop');
  await expect.poll(() => chosenOn(page)).toEqual(['Left', 'Go on', 'Stop']);
});

test('a rule from before corrections reads only around its options, drops none there, and keeps the last text', async () => {
  const way = (label: string, colour: string) => `<button class="way ${colour}">${label}</button>`;
  const page = await openStory(
    party,
    '<p>My other games: <a href="a.html">Moon</a></p>' +
      paged(
        `<div><p>A fork.</p>${way('Left', 'green')}${way('Right', 'green')}</div>`,
        `<div><p>A river.</p><center>${way('Swim', 'red')}</center>${way('Wade', 'green')}</div>`,
        '<div><p>Dry land.</p></div>',
      ),
  );
  await importRule(page, { selector: '#app > div > button.way.green' });
  await choose(party, 'Left', ['Left', 'Right']);
  await choose(party, 'Swim', ['Swim', 'Wade']);
  await reads('Dry land.');
});

test("such a rule's way on is still a step, on a page that nobody has asked for", async () => {
  const page = await party.show('novel.html');
  await importRule(page, { selector: '#menu > button', next: '#box', text: '#box' });
  await choose(party, 'Left');
  await takeStep(party, 'Continue');
  await offers('Again', 'Stop');
});

test("the lesson's bar keeps off the options, and a link to another site is refused", async () => {
  const page = await openStory(
    party,
    '<p style="margin-top:40vh"><a href="https://elsewhere.test/">Away</a></p><div style="position:fixed;bottom:36px;left:40%"><button>Yes</button> <button>No</button></div>',
  );
  await beginLesson(party, page);
  for (const name of ['Yes', 'No']) await press(page, name);
  await page.getByText('2 options found').waitFor();
  await page.getByText('Away').click();
  await page.getByText('That leaves the story').waitFor();
});

test('a lesson on a drawing says that it cannot be taught', async () => {
  const page = await openStory(party, '<canvas width="600" height="300"></canvas>');
  await beginLesson(party, page);
  expect(await page.getByRole('dialog').innerText()).toContain('cannot be taught');
});
