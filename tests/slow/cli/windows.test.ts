// The packaged command on Windows' own Node, under Wine. There is no Chrome for it, so a stand-in answers on the pipe.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { keepUntilLater, scratchFolder } from '../../support/cleanup';
import { browserCalls } from '../../support/command/command';
import { npm } from '../../support/command/installed';
import { scriptedHost } from '../../support/network/scripted-host';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { writeFiles } from '../../support/media/twine-film';
import { until } from '../../support/until';
import { startWindows } from '../../support/command/wine';
import { zipOf } from '../../support/media/zip';

const HOME = 'C:\\Users\\José Müller';
const PACKAGE = `${HOME}\\Área de Trabalho\\package`;
const COMMAND = `"${PACKAGE}\\dist\\cli\\show-of-hands.cjs"`;
const FILM = `${HOME}\\Vídeos\\Mi película`;
const LOOPBACK = '--host 127.0.0.1 --port 0';

let windows: ReturnType<typeof startWindows>;

// The first run installs Wine, which takes longer than a hook is usually given.
beforeAll(async () => {
  windows = startWindows();
  const folder = scratchFolder();
  const archive = npm('.', 'pack', '--silent', '--pack-destination', folder).trim();
  mkdirSync(windows.local(PACKAGE), { recursive: true });
  execFileSync('tar', ['-xzf', join(folder, archive), '--strip-components=1'], {
    cwd: windows.local(PACKAGE),
  });
  await windows.installBrowser('C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe');
  const story = ':: Start\n[[Café]]\n[[Fin]]\n\n:: Café\n\n:: Fin\n';
  writeFiles(
    {
      'Guión.twee': story.replaceAll('\n', '\r\n'),
      'tomas/Start.png': 'a',
      'tomas/Café.png': 'b',
      'tomas/Fin.png': 'c',
    },
    windows.local(FILM),
  );
  return keepUntilLater();
}, 900_000);

const portOf = async (command: ReturnType<typeof windows.node>) =>
  Number(await command.printed(/serving http:\/\/localhost:(\d+)/));

test('it finds Chrome, gives it the extension under an accented name, and closes it on Ctrl-Break', async () => {
  // Wine has no console here to send the signal, so the process raises it when a file appears.
  const raise = `setInterval(() => require('fs').existsSync('C:/break') && process.emit('SIGBREAK'), 50).unref()`;
  writeFileSync(windows.local('C:\\raise.cjs'), raise);
  const profile = `${HOME}\\Perfil ñ`;
  const command = windows.node(`--require C:\\raise.cjs ${COMMAND} ${LOOPBACK} --profile "${profile}"`);
  const port = await portOf(command);
  const asked = (name: string) =>
    browserCalls(windows.local(profile)).find(({ method }) => method === name)?.params;
  await until(() => asked('Target.closeTarget') || command.output().includes('your own Chrome'), 120_000);
  expect(command.output()).not.toContain('your own Chrome');

  const copy = `${profile}\\show-of-hands-extension`;
  const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();
  expect(asked('launch').flags).toEqual(
    expect.arrayContaining([`--user-data-dir=${profile}`, '--do-not-de-elevate']),
  );
  expect(asked('Extensions.loadUnpacked')).toEqual({ path: copy });
  expect(filesIn(windows.local(copy))).toEqual([...filesIn('dist/extension'), 'launch.json'].sort());
  expect(readFileSync(windows.local(`${copy}\\background.js`), 'utf8')).toBe(
    readFileSync('dist/extension/background.js', 'utf8'),
  );
  expect(asked('Target.createTarget')).toEqual({ url: `http://localhost:${port}/play/?shelf` });

  writeFileSync(windows.local('C:\\break'), '');
  expect(await command.exited).toBe(0);
  expect(asked('Browser.close')).toEqual({});
  const isAlive = windows.node(`-e "process.kill(${asked('launch').pids[0]}, 0)"`);
  await isAlive.exited;
  expect(isAlive.output()).toContain('ESRCH');
  await expect(fetch(`http://127.0.0.1:${port}/`)).rejects.toThrow();
});

test('it serves the site and a vote on loopback', async () => {
  const command = windows.node(`${COMMAND} ${LOOPBACK} --no-browser`);
  const port = await portOf(command);
  const room = scriptedHost({ port });
  const link = await command.printed(/▀[^]*^Join: (\S+)/m);
  expect(await (await fetch(link)).text()).toBe(readFileSync('dist/web/index.html', 'utf8'));
  const phone = scriptedPhone({ port }, room.code, 'Ana');
  await until(() => phone.state.view);
  room.offer();
  await until(() => phone.state.view?.round);
  phone.vote('1');
  await expect.poll(() => phone.state.ballot).toMatchObject({ pick: '1', state: 'counted' });
});

test("it serves a film's folder as PowerShell names it, and nothing by a backslash", async () => {
  const command = windows.node(`${COMMAND} ${LOOPBACK} --no-browser "${FILM}\\"`);
  const token = await command.printed(/folder=([\w-]+)/);
  const folder = `http://127.0.0.1:${await portOf(command)}/folder/${token}/`;
  expect((await (await fetch(folder)).json()).files).toContainEqual(
    expect.objectContaining({ path: 'tomas/Café.png', size: 1 }),
  );
  expect(await (await fetch(`${folder}tomas/Café.png`)).text()).toBe('b');
  expect((await fetch(`${folder}tomas%5CFin.png`)).status).toBe(404);
});

test('it unpacks an archive under an accented name, and deletes that as it ends', async () => {
  const temporary = `${HOME}\\Tempo ñ`;
  mkdirSync(windows.local(temporary));
  writeFiles(
    { 'Peli.zip': zipOf({ 'Año\\a.twee': ':: ¿Qué?', 'Año\\¿Qué?.png': 'b' }) },
    windows.local(HOME),
  );
  const raise = `process.env.TEMP = ${JSON.stringify(temporary)};
    setInterval(() => require('fs').existsSync('C:/end') && process.emit('SIGINT'), 50).unref()`;
  writeFileSync(windows.local('C:\\unzip.cjs'), raise);
  const command = windows.node(
    `--require C:\\unzip.cjs ${COMMAND} ${LOOPBACK} --no-browser "${HOME}\\Peli.zip"`,
  );
  const folder = `http://127.0.0.1:${await portOf(command)}/folder/${await command.printed(/folder=([\w-]+)/)}/`;
  expect(await (await fetch(`${folder}Peli.zip/Año/¿Qué%3F.png`)).text()).toBe('b');
  expect(readdirSync(windows.local(temporary))).toHaveLength(1);
  writeFileSync(windows.local('C:\\end'), '');
  expect([await command.exited, readdirSync(windows.local(temporary))]).toEqual([0, []]);
});

test('it checks a story, and draws its map in ASCII', async () => {
  const check = windows.node(`${COMMAND} story check "${FILM}\\GUIÓN.twee"`);
  expect([await check.exited, check.output()]).toEqual([0, '3 segments, 1 choice moment\nNo faults.\n']);
  const map = windows.node(`${COMMAND} story map "${FILM}"`);
  expect(await map.exited).toBe(0);
  expect(map.output()).toContain('Caf&#233;');
});
