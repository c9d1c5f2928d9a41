// The built command with its own browser, and no debugger on the worker, which would keep it awake and slow it.
import { join } from 'node:path';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { openBarePage } from './bare-page';
import { scratchFolder } from '../cleanup';
import { runNode } from '../command/command';
import { devToolsOf, evaluating } from './devtools';
import { serveFixtures } from '../network/servers';
import type { Offer } from './stage';

const COMMAND = [join(ROOT, 'dist/cli/show-of-hands.cjs'), '--host', '127.0.0.1', '--port', '0'];

/** Its result is the moment at which the options went on screen, in wall-clock milliseconds. */
const offering =
  (evaluate: ReturnType<typeof evaluating>) =>
  (choice: Offer = {}) =>
    evaluate<number>(`offer(${JSON.stringify(choice)}), performance.timeOrigin + performance.now()`);

export type BareHost = Awaited<ReturnType<typeof startBareHost>>;

export async function startBareHost(env = {}, more: string[] = []) {
  const profile = scratchFolder();
  const page = `http://localhost:${await serveFixtures()}/stage.html`;
  const command = runNode([...COMMAND, '--headless', '--profile', profile, '--open', page, ...more], {
    env,
    flags: ['--remote-debugging-port=0'],
  });
  const link = (await command.printed(/^Join: (.*)$/m)).replace('127.0.0.1', 'party.test');
  const devTools = await devToolsOf(profile);
  const evaluate = evaluating(await devTools.attachTo('/stage.html'));

  return {
    link,
    code: link.slice(-14).replaceAll('-', ''),
    port: Number(new URL(link).port),
    relayPid: command.child.pid,
    evaluate,
    offer: offering(evaluate),
    workerId: async () => (await devTools.find('/background.js'))?.id,
    attachWorker: () => devTools.attachTo('/background.js'),
    attachBrowser: devTools.attachBrowser,
  };
}

/** The same stage, hosting by itself through an author's tag. Only as `localhost` does it have WebCrypto. */
export async function startBarePageHost(name: 'localhost' | 'party.test') {
  const command = runNode([...COMMAND, '--no-browser']);
  const port = Number(await command.printed(/http:\/\/[\w.]+:(\d+)/));
  const page = await openBarePage(`http://${name}:${await serveFixtures()}/stage.html`, ['--headless']);
  await page.evaluate(`{
    const tag = Object.assign(document.createElement('script'), { src: 'http://${name}:${port}/host.js' });
    tag.dataset.start = '';
    document.head.append(tag);
  }`);
  return {
    code: await page.code(),
    port,
    relayPid: command.child.pid,
    offer: offering(page.evaluate),
    attachBrowser: page.attachBrowser,
  };
}
