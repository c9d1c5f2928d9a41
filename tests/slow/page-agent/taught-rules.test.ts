// A taught rule's life, from the lesson to the options page.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { beginLesson } from '../../support/browser/lesson';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn, vote } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn } from '../../support/browser/stage';

let party: TestParty;
setUpOnce(async () => (party = await startParty({ guests: 1 })));

const labels = () => labelsOn(party.phones[0]);

test('a lesson shows what was found; its rule is listed, exported, deleted and imported', async () => {
  const page = await party.show('unknown.html');
  const { options } = party.host;
  await beginLesson(party, page);
  await page.getByText('Left').click();
  await page.getByText('2 options found').waitFor();
  expect([await page.locator('.mark').count(), await chosenOn(page)]).toEqual([2, []]);
  expect((await seriousFindings(page)).filter((finding) => !finding.includes('<a '))).toEqual([]);
  await page.getByRole('button', { name: 'Save' }).click();
  await party.phones[0].getByRole('heading', { name: 'Two paths lead away' }).waitFor();
  await vote(party.phones[0], 'Left');
  await party.phones[0].getByRole('button', { name: 'Go on' }).click();
  await expect.poll(labels).toEqual(['Again', 'Stop']);

  const [download] = await Promise.all([
    options.waitForEvent('download'),
    options.getByRole('button', { name: 'Export rules' }).click(),
  ]);
  const buffer = readFileSync(await download.path());
  expect(JSON.parse(String(buffer)).rules).toEqual([
    { origin: new URL(page.url()).origin, selector: '#scene a.btn', without: [] },
  ]);
  await options.getByRole('button', { name: 'Delete the rule' }).click();
  await expect.poll(labels).toEqual([]);

  const upload = (content: Buffer) =>
    options
      .locator('input[type=file]')
      .setInputFiles({ name: 'rules.json', mimeType: 'application/json', buffer: content });
  await upload(Buffer.from('{"version":1,"rules":[{"origin":"http://a.test","selector":"a{"}]}'));
  await options.getByText('Nothing was imported from rules.json').waitFor();
  await upload(buffer);
  await expect.poll(labels).toEqual(['Again', 'Stop']);
  await options.getByRole('button', { name: 'Delete the rule' }).click();
});
