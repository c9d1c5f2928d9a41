// Players that wait. reveal.js is the real one; the others are fixture pages that reproduce each one's traps.
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../support/browser/party';
import { labelsOn } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/browser/stage';
import { choose, passageOn, takeStep } from '../support/browser/story';

let party: TestParty;
setUpOnce(async () => (party = await startParty({ guests: 1 })));

test.each([
  ['harlowe.html', 'Go on'],
  ['sugarcube.html', 'Go on'],
  ['chapbook.html', 'Go on'],
  ['chapbook.html?1', 'Go on'],
  ['ink.html', 'Go on'],
  ['h5p-branching.html', 'Go on'],
  ['reveal.html', 'Next'],
  ['snowman.html', 'Go on'],
  ['sugarcane.html', 'Go on'],
  ['ink-custom.html', 'Go on'],
  ['choicescript.html', 'Go on'],
  ['monogatari.html', 'Continue'],
])('%s: a choice, a step from the phone, and a loop that is a new round', async (fixture, step) => {
  const page = await party.show(fixture);
  const [phone] = party.phones;
  async function round(question: string, labels: string[], pick: string) {
    await phone.getByText('Tap to vote').waitFor();
    await phone.getByRole('heading', { name: question, exact: true }).waitFor();
    await expect.poll(() => labelsOn(phone)).toEqual(labels);
    await choose(party, pick);
  }
  await round('Two paths lead away. Which one?', ['Left', 'Right'], 'Left');
  await phone.getByRole('heading', { name: 'It is dark.', exact: true }).waitFor();
  await phone.getByRole('button', { name: step }).click();
  await round('Round you go.', ['Again', 'Stop'], 'Again');
  await round('Round you go.', ['Again', 'Stop'], 'Stop');
  await expect
    .poll(() => chosenOn(page))
    .toEqual(['Left', step.replace('Continue', 'Go on'), 'Again', 'Stop']);
});

test('reveal.js turns its pages with its arrows hidden, and past a lone link that leads back', async () => {
  const page = await party.show('reveal.html?no-arrows#/cave');
  await takeStep(party, 'Next');
  await expect.poll(() => labelsOn(party.phones[0])).toEqual(['Again', 'Stop']);
  await page.evaluate(`location.hash = '/pit'`);
  await choose(party, 'Next', ['Climb out', 'Next']);
  await expect.poll(() => passageOn(party.phones[0])).toEqual(['Daylight.']);
});

test("H5P's inner slides come before Proceed, and its hotspots beside it", async () => {
  const page = await party.show('h5p-slides.html');
  const [phone] = party.phones;
  await expect.poll(() => passageOn(phone)).toEqual(['The well is dry.']);
  await takeStep(party, 'Next');
  await choose(party, 'Bucket', ['Bucket', 'Proceed']);
  await expect.poll(() => passageOn(phone)).toEqual(['It leaks.']);
  await takeStep(party, 'Close');
  await choose(party, 'Proceed');
  await expect.poll(() => chosenOn(page)).toEqual(['Proceed']);
});

test('24 options reach the phone; past that the host is told, and can click', async () => {
  const stage = await party.show('stage.html');
  const labels = Array.from({ length: 25 }, (_, index) =>
    `Door ${index} ${'and a long way down '.repeat(8)}`.trim(),
  );
  const [phone] = party.phones;
  await offer(stage, { labels: labels.slice(0, 24) });
  await expect.poll(() => labelsOn(phone)).toEqual(labels.slice(0, 24));
  expect(
    await phone
      .locator('.option')
      .evaluateAll((all) =>
        all.every(
          (each) => each.scrollHeight <= each.clientHeight + 1 && each.scrollWidth <= each.clientWidth,
        ),
      ),
  ).toBe(true);

  await offer(stage, { labels });
  for (const page of [stage, party.popup]) await page.getByText('This choice has 25 options').waitFor();
  await stage.getByRole('button', { name: labels[24] }).click();
  expect(await chosenOn(stage)).toEqual([24]);
});
