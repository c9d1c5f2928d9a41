import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from '../cleanup';
import { runNode } from './command';
import { launchPhones, vote } from '../browser/phones';

export const npm = (cwd: string, ...args: string[]): string =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

/** Installs the package outside the checkout, and holds the demo party with it. */
export async function expectWorkingInstall(source: string, ...flags: string[]): Promise<void> {
  const prefix = scratchFolder();
  npm(prefix, 'install', '--prefix', prefix, ...flags, source);
  const folder = realpathSync(join(prefix, 'node_modules/show-of-hands'));
  const files = () =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => [
      name,
      statSync(join(folder, name)).mtimeMs,
    ]);
  const before = files();
  expect(readdirSync(join(prefix, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'show-of-hands',
  ]);

  const story = ['segments', 'moments'].map((name) => join(folder, `dist/web/play/demo/${name}.json`));
  expect(
    npm(prefix, 'exec', '--offline', '--', 'show-of-hands', 'story', 'walk', ...story, '--choices', '1'),
  ).toBe('street launch lobby\n');

  const bin = join(
    folder,
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin['show-of-hands'],
  );
  const command = runNode(
    [bin, '--host', '127.0.0.1', '--port', '0', '--headless', '--profile', join(prefix, 'my profile')],
    { cwd: prefix },
  );
  expect(await command.printed(/Unpacked extension: (.*)/)).toBe(join(folder, 'dist/extension'));
  const phone = await (await launchPhones()).join(await command.printed(/^Join: (.*)$/m));
  await phone.getByRole('button', { name: 'Vote on what to watch' }).click();
  await vote(phone, 'Piece of Cake');
  await phone.getByRole('button', { name: 'Start' }).click();
  await vote(phone, 'Launch the goose');
  await phone.getByRole('heading', { name: 'The room chose Launch the goose' }).waitFor();
  expect(await command.stop()).toBe(0);
  expect(files()).toEqual(before);
}
