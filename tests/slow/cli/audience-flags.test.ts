// Chat and text messages, turned on by the command. Twitch is a stand-in, and the test signs as Twilio does.
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { serveFixtures } from '../../support/network/servers';
import { barsOn, chosenOn } from '../../support/browser/stage';
import { startTwitch } from '../../support/network/stand-in-twitch';
import { start } from '../../support/command/started';
import { TOKEN, smsRequest } from '../../support/network/twilio';

test('the command turns on chat and text messages; a repeated message changes nothing', async () => {
  const [twitch, fixtures] = await Promise.all([startTwitch(), serveFixtures()]);
  const env = {
    TWITCH_CHAT_URL: twitch.url,
    TWILIO_AUTH_TOKEN: TOKEN,
    TWILIO_PHONE_NUMBER: '+1 500 555 0006',
  };
  const { screen, openOwn, link } = await start(
    scratchFolder(),
    ['--twitch', 'sofa', '--open', `http://localhost:${fixtures}/stage.html?offer`],
    env,
  );
  await screen.getByText('Text a number to +1 500 555 0006').waitFor();
  const popup = await openOwn('popup.html');
  await popup.getByText('Reading the chat of sofa').waitFor();
  const webhook = await popup.getByText('/sms/').innerText();
  expect(webhook).toBe(link.replace('/remote/', '/sms/'));
  expect(await (await fetch(new URL('/config.json', link))).text()).not.toContain(TOKEN);

  const repeated = smsRequest(webhook, '+15005550001', '1');
  for (const request of [
    repeated,
    smsRequest(webhook, '+15005550001', '2'),
    repeated,
    smsRequest(webhook, '+15005550002', '2'),
  ])
    expect((await fetch(webhook, request)).status).toBe(200);
  await screen.getByText('Audience: 2').waitFor();
  twitch.say(1, '2');
  await screen.getByText('Audience: 3').waitFor();
  expect(await barsOn(screen)).toEqual(['1 Left 0%', '2 Right 100%']);
  await popup.getByRole('button', { name: 'Close the round now' }).click();
  await expect.poll(() => chosenOn(screen)).toEqual([1]);
});
