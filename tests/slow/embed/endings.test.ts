// Endings that share their credits, in a party.
import { expect, test } from 'vitest';
import { clip } from '../../support/browser/clips';
import { startPageHost } from '../../support/browser/page-host';
import { vote } from '../../support/browser/phones';
import { drop } from '../../support/browser/player';
import { writeFiles } from '../../support/media/twine-film';

const STORY = `:: Start
Which way? {time 8}
[[Ferry]]
[[Path]]
:: Ferry
{ending The last ferry} {time 1}
[[Credits]]
:: Path
{ending The long way home} {time 1}
[[Credits]]
:: Credits
{time 1}`;

test('each is counted on the end screen and named in the recap', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?party');
  const [phone] = await party.join(screen, 1);
  await drop(screen, writeFiles({ 'a.twee': STORY, 'start.mp4': clip(1) }));

  await phone.getByRole('button', { name: 'Start' }).click();
  await vote(phone, 'Path');
  await screen.getByText('Endings found: 1 of 2').waitFor();
  await phone.getByText('★ The long way home').waitFor();

  await screen.getByRole('button', { name: 'Another go' }).click();
  await vote(phone, 'Ferry');
  await screen.getByText('Endings found: 2 of 2').waitFor();
  await phone.getByText('★ The last ferry').waitFor();
  expect(await phone.getByText('The long way home').count()).toBe(0);
});
