// What a phone tells its guest: about what they did during a drop, about bad input, and in which language.
import { expect, test } from 'vitest';
import { showPage } from '../../../shared/room/follow-page';
import { appointCohost } from '../../../shared/room/commands';
import { formatCode } from '../../../shared/protocol/code';
import { labelsOn, launchPhones, option, vote } from '../../support/browser/phones';
import { scriptedParty } from '../../support/browser/scripted-party';
import { suggest } from '../../support/browser/story';
import { setUpOnce } from '../../support/shared-fixture';

const STORY = { story: { passage: 'What is the word?' } };

let crowd: Awaited<ReturnType<typeof launchPhones>>;
setUpOnce(async () => (crowd = await launchPhones()));

test('what is done during a drop waits in sight, outlasts a pause that is given up, and arrives', async () => {
  const { phone, host, network, offer } = await scriptedParty(crowd);
  offer([], { typed: { maxLength: 20 } }, { ...STORY, playback: 'playing' });
  await phone.locator('.suggest').waitFor();
  network.cut();
  await suggest(phone, 'Rosebud');
  await phone.locator('button.name').click();
  await phone.keyboard.type('Wren\n');
  await phone.getByRole('button', { name: 'Pause' }).click();
  await phone.getByText('Did not go through: Pause. The screen did not answer.').waitFor();
  await phone.getByText('Waiting to be sent: Your suggestion (Rosebud), Your name (Wren).').waitFor();
  network.down = false;
  await option(phone, 'Rosebud').waitFor();
  await phone.locator('button.name', { hasText: 'Wren' }).waitFor();
  expect(Object.values(host.room.guests)).toMatchObject([{ name: 'Wren', acted: 2 }]);
  await phone.locator('.failure').click();
  await phone.locator('.failure').waitFor({ state: 'detached' });
});

test('a number is refused with its reason, a comma is read, and a refused suggestion goes back to its field', async () => {
  const { phone, offer } = await scriptedParty(crowd);
  offer([], { typed: { maxLength: 20, number: { min: 1, max: 50 } } }, STORY);
  const field = phone.getByRole('textbox');
  await field.fill('99');
  await phone.getByText('The most is 50.').waitFor();
  await suggest(phone, '2,5');
  await option(phone, '2.5').waitFor();
  await suggest(phone, '2.5');
  await phone.getByText('It is there already').waitFor();
  expect(await field.inputValue()).toBe('2.5');
});

test('a vote that is changed offline is said to be late, in the next round', async () => {
  const { phone, host, network, offer, order } = await scriptedParty(crowd);
  offer(['Left', 'Right'], { timing: 'wall', deadline: { remainingMs: 200_000, running: true } }, STORY);
  await vote(phone, 'Left');
  network.cut();
  await option(phone, 'Right').click();
  order({ type: 'close', round: host.room.round?.id ?? '' });
  offer(['Up', 'Down'], {}, STORY);
  network.down = false;
  await phone.getByText('Your last tap came too late. Your earlier vote counted: Left').waitFor();
  expect(await labelsOn(phone)).toEqual(['Up', 'Down']);
});

test('a guest who has left sees only the way back, also after a reload', async () => {
  const { phone, network, show, offer } = await scriptedParty(crowd);
  show({ playback: 'playing', step: { key: 'on', label: 'Start', text: '' } });
  network.cut();
  await phone.getByRole('button', { name: 'This phone' }).click();
  await phone.getByRole('button', { name: 'Leave the party' }).click();
  await phone.getByText('Waiting to be sent: Leave the party.').waitFor();
  network.down = false;
  await phone.getByText('You have left').waitFor();
  expect(await phone.getByRole('button').allInnerTexts()).toEqual(['Come back']);
  offer(['Left', 'Right']);
  await phone.reload();
  await phone.getByRole('button', { name: 'Come back' }).click();
  await vote(phone, 'Left');
});

test('a co-host is told in the controls of a command that came too late', async () => {
  const { phone, host, network, offer } = await scriptedParty(crowd);
  host.apply((room) => appointCohost(room, Object.keys(room.guests)[0]));
  offer(['Left', 'Right'], { timing: 'wall', deadline: { remainingMs: 200_000, running: true } });
  await phone.getByRole('button', { name: 'Host controls' }).click();
  const close = phone.getByRole('button', { name: 'Close the round now' });
  await close.waitFor();
  network.cut();
  await expect
    .poll(async () => (await close.click(), phone.getByRole('dialog').innerText()))
    .toContain('Waiting to be sent');
  offer(['Up', 'Down']);
  network.down = false;
  await phone.getByRole('dialog').getByText('Did not go through: Host controls. It came too late.').waitFor();
});

test('a round whose page is reloading is on hold, not cancelled', async () => {
  const { phone, host, offer } = await scriptedParty(crowd);
  offer(['Left', 'Right'], { timing: 'wall', deadline: { remainingMs: 200_000, running: true } });
  await vote(phone, 'Left');
  host.apply((room, context) => showPage(room, null, context));
  await phone.getByRole('heading', { name: 'The round is on hold. Votes are kept.' }).waitFor();
});

test('a German phone says an English host’s stock labels in German', async () => {
  const { phone, show, offer } = await scriptedParty(crowd, { locale: 'de' });
  show({ step: { key: 'on', label: 'Another go', phrase: 'anotherGo', text: '' } });
  await phone.getByRole('button', { name: 'Noch einmal' }).waitFor();
  const options = [
    { label: 'Leave it blank', phrase: 'leaveBlank' },
    { label: 'Later', phrase: 'unheardOf' },
  ];
  offer([], { question: 'What shall we watch?', questionPhrase: 'whatToWatch', options });
  await phone.getByRole('heading', { name: 'Was sehen wir uns an?' }).waitFor();
  await vote(phone, 'Leer lassen');
  await phone.locator('.result', { hasText: 'Leer lassen' }).waitFor();
});

test('a code with one wrong digit is still in the field, by the link and by Back', async () => {
  const { phone, site, code } = await scriptedParty(crowd);
  const wrong = formatCode(code.slice(0, -1) + ((Number(code[11]) + 1) % 10));
  await phone.goto(site);
  const field = phone.getByLabel('Party code');
  await field.fill(wrong);
  await phone.getByRole('link', { name: 'Enter another code' }).click();
  expect([await field.inputValue(), await phone.getByRole('alert').innerText()]).toEqual([wrong, '']);
  await phone.goBack();
  await phone.goBack();
  expect(await field.inputValue()).toBe(wrong);
  await field.press('End');
  await phone.keyboard.press('Backspace');
  await phone.keyboard.type(code[11]);
  await phone.locator('button.name').waitFor();
});
