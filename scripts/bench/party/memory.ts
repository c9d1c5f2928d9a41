import { setTimeout as delay } from 'node:timers/promises';
import { startBareHost } from '../../../tests/support/browser/bare-host';
import type { Call } from '../../../tests/support/browser/devtools';
import { until } from '../../../tests/support/until';
import { eagerPhones, heapOf } from '../measure';

const ROUNDS = 500;

export async function benchMemory(): Promise<string[]> {
  const host = await startBareHost();
  const [phone] = await eagerPhones(host, 8, 30);
  if (!phone) return [];
  const session = await phone.context().newCDPSession(phone);
  const [worker, onPhone] = [await host.attachWorker(), session.send.bind(session) as Call];
  const lines = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await host.offer({ question: `Round ${round}?`, remaining: 1150 });
    await delay(450);
    await until(() =>
      phone.evaluate(`document.querySelector('.centred p')?.textContent === 'Round ${round}?'`),
    );
    if (round % 100 > 0) continue;
    const clicks = await host.evaluate<number>('chosen.length');
    lines.push(
      `After ${round} rounds (${clicks} clicked): worker heap ${await heapOf(worker)} MB, phone heap ${await heapOf(onPhone)} MB`,
    );
  }
  return lines;
}
