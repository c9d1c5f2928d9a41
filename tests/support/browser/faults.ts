// Mid-round faults, each followed by the same checks. The tests and the recovery benchmark both run them.
import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Page } from 'playwright-core';
import { afterwards } from '../cleanup';
import { NPM_START, runNode } from '../command/command';
import { launchHost, linkOn } from './host';
import { launchPhones, option, tallyOn, vote } from './phones';
import { serveFixtures } from '../network/servers';
import { chosenOn, offer } from './stage';
import { tcpProxy } from '../network/tcp-proxy';
import { until } from '../until';

const CHOICE = { labels: ['Left', 'Right'], remaining: 240_000, stays: true };

/** The relay is a process of its own, so that it can be killed. Phone `b` has a network of its own, and a wrong clock. */
export async function startFaultyParty() {
  const serve = (port: string) =>
    runNode([...NPM_START, '--no-browser', '--host', '127.0.0.1', '--port', port], { keep: true });
  let relay = serve('0');
  afterwards(() => relay.stop());
  const port = await relay.printed(/localhost:(\d+)/);
  const [host, crowd, fixtures, network] = await Promise.all([
    launchHost(`http://localhost:${port}`),
    launchPhones(),
    serveFixtures(),
    tcpProxy(Number(port)),
  ]);
  const popup = await host.popup();
  const link = (await linkOn(popup)).replace('127.0.0.1', 'party.test');
  const a = await crowd.join(link);
  const b = await crowd.join(link.replace(port, String(network.port)));
  return {
    host,
    crowd,
    popup,
    link,
    network,
    a,
    b,
    stageAddress: `http://localhost:${fixtures}/stage.html`,
    killRelay: () => relay.stop('SIGKILL'),
    restartRelay: () => (relay = serve(port)).printed(/localhost:(\d+)/),
  };
}
export type FaultyParty = Awaited<ReturnType<typeof startFaultyParty>>;

interface Scene extends FaultyParty {
  stage: Page;
  /** How long a fault that takes time should last. */
  longMs: number;
}

const tapRight = (phone: Page) => option(phone, 'Right').click();

/** Swaps phone `b` for a new one, made with `init`, that has voted Left and been reloaded. */
async function oddPhone(scene: Scene, init: () => void) {
  const phone = await scene.crowd.join(scene.link, { init });
  afterwards(() => phone.close());
  await scene.popup
    .getByRole('button', {
      name: `Remove: ${await scene.b.locator('button.name bdi').innerText()}`,
      exact: true,
    })
    .click();
  afterwards(() => scene.popup.getByRole('button', { name: 'Let back in' }).click());
  scene.b = phone;
  await vote(phone, 'Left');
  await phone.reload();
  await tapRight(phone);
}

/** Each begins with `a` counted for Right and `b` for Left, has `b` tap Right, and returns when things are back. */
export const FAULTS: Record<string, (scene: Scene) => Promise<unknown>> = {
  async 'the worker is stopped'({ host, b }) {
    await host.stopWorker();
    await tapRight(b);
  },
  async 'the relay is killed and restarted'({ killRelay, restartRelay, b }) {
    await killRelay();
    await b.getByText('No connection').waitFor();
    await tapRight(b);
    assert.equal(await b.locator('.status').innerText(), 'Sending…');
    await restartRelay();
  },
  async "the film's tab is reloaded"({ stage, b }) {
    await stage.reload();
    await b.getByRole('heading', { name: 'The round is on hold' }).waitFor();
    await offer(stage, CHOICE);
    await tapRight(b);
  },
  async "the film's tab is closed"(scene) {
    await scene.stage.close();
    for (const phone of [scene.a, scene.b])
      await phone.getByRole('heading', { name: 'The round is on hold' }).waitFor();
    scene.stage = await scene.host.open(scene.stageAddress);
    await offer(scene.stage, CHOICE);
    await tapRight(scene.b);
  },
  async 'a phone reloads'({ b }) {
    await b.reload();
    await option(b, 'Left').getByText('✓').waitFor();
    await tapRight(b);
  },
  async 'a phone freezes'({ a, b, longMs }) {
    await tapRight(b);
    const session = await b.context().newCDPSession(b);
    await session.send('Debugger.enable');
    await session.send('Debugger.pause');
    for (const label of ['Left', 'Right']) await vote(a, label);
    await delay(longMs);
    await session.detach();
  },
  async 'a phone loses its network'({ network, b }) {
    network.cut();
    await b.getByText('No connection').waitFor();
    await tapRight(b);
    network.down = false;
  },
  async 'a phone has a half-open socket'({ network, b }) {
    network.blackHole();
    await tapRight(b);
  },
  async 'one phone has two tabs open'({ b }) {
    const tab = await b.context().newPage();
    afterwards(() => tab.close());
    await tab.goto(b.url());
    await option(tab, 'Left').getByText('✓').waitFor();
    await tapRight(tab);
  },
  async "a phone's clock is ten minutes off"(scene) {
    await oddPhone(scene, () => {
      const [now, origin] = [Date.now, performance.timeOrigin];
      Date.now = () => now() + 600_000;
      Object.defineProperty(performance, 'timeOrigin', { value: origin + 600_000 });
    });
    const seconds = async (phone: Page) => parseInt(await phone.getByRole('timer').innerText());
    await until(async () => Math.abs((await seconds(scene.a)) - (await seconds(scene.b))) <= 1);
  },
  "a phone's storage is blocked": (scene) =>
    oddPhone(scene, () => {
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
      }
    }),
};

/** Runs one fault in a round of its own. Returns the milliseconds from things being back to every phone being right. */
export async function survive(party: FaultyParty, name: string, longMs = 0): Promise<number> {
  const scene: Scene = { ...party, longMs, stage: await party.host.open(party.stageAddress) };
  afterwards(() => scene.stage.close());
  await offer(scene.stage, CHOICE);
  await vote(scene.a, 'Right');
  await vote(scene.b, 'Left');

  await FAULTS[name]?.(scene);
  const back = performance.now();
  const isRight = async (phone: Page) =>
    isDeepStrictEqual(await tallyOn(phone), [0, 2]) &&
    (await phone.locator('.status.counted').count()) === 1 &&
    (await phone.locator('.banner').count()) === 0;
  await until(async () => (await isRight(scene.a)) && isRight(scene.b));
  const ms = performance.now() - back;

  await party.popup.getByRole('button', { name: 'Close the round now' }).click();
  await until(async () => (await chosenOn(scene.stage)).length > 0);
  // A restarted worker sends the click again, in case it was lost. A later pause shows that it has been dealt with.
  await party.host.stopWorker();
  await scene.a.getByRole('button', { name: 'Pause' }).click();
  await scene.b.getByRole('button', { name: 'Play', exact: true }).waitFor();
  assert.deepEqual(await chosenOn(scene.stage), [1]);
  assert.deepEqual(await scene.b.locator('.split b').allTextContents(), ['0', '2']);
  return ms;
}
