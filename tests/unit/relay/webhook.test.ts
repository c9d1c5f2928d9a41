import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { publishUp } from '../../../relay/sms/publish';
import { answerWebhook, smsIdentity } from '../../../relay/sms/webhook';
import { readSms } from '../../../shared/audience/sms';
import { channelOf, lanesFor } from '../../../shared/transport/channels';
import { listen } from '../../support/network/servers';
import { TOKEN, smsRequest } from '../../support/network/twilio';

async function voterAt(code: string, token: string) {
  const url = `https://party.test/sms/${code}`;
  const { headers, body } = smsRequest(url, '+15005550001', '1', { token });
  let sent = '';
  const webhook = { url, signature: headers['X-Twilio-Signature'], body: String(body) };
  await answerWebhook(webhook, token, (_, text) => void (sent = text));
  return (await readSms(sent, code, smsIdentity(token).key, Date.now()))?.voter;
}

test('one phone number is another voter at each party, and under each token', async () => {
  const voters = await Promise.all([
    voterAt('1'.repeat(12), TOKEN),
    voterAt('2'.repeat(12), TOKEN),
    voterAt('1'.repeat(12), 'other'),
  ]);
  expect(new Set(voters.filter(Boolean)).size).toBe(3);
});

test('on PubNub a vote goes up a lane that the smallest room has, and is not stored', async () => {
  const asked: URL[] = [];
  const port = await listen(
    createServer(({ url = '' }, response) =>
      response.end(String(asked.push(new URL(url, 'http://pubnub.test')))),
    ),
  );
  const code = '1'.repeat(12);
  const config = {
    type: 'pubnub',
    publishKey: 'p',
    subscribeKey: 's',
    origin: `http://127.0.0.1:${port}`,
  } as const;
  for (let count = 0; count < 20; count++) await publishUp(config, code, 'vote');
  const lanes = Array.from({ length: lanesFor(0) }, (_, lane) => channelOf(code, 'up', lane));
  expect(asked).toHaveLength(20);
  for (const { pathname, searchParams } of asked) {
    expect(lanes).toContain(/^\/publish\/p\/s\/0\/(.*?)\/0\//.exec(pathname)?.[1]);
    expect(searchParams.get('store')).toBe('0');
  }
});
