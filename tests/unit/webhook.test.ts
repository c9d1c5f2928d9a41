import { expect, test } from 'vitest';
import { answerWebhook, smsIdentity } from '../../relay/sms';
import { readSms } from '../../shared/audience/sms';
import { TOKEN, smsRequest } from '../support/twilio';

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
