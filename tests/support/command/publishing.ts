import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { publish } from '../../../cli/publish/command';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';

/** Runs `story publish` with the player in `dist`, and collects what it prints. */
export async function runPublish(args: string[], dist = join(ROOT, 'dist')) {
  const spies = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  const code = await publish(args, { dist });
  const said = spies.flatMap((spy) => spy.mock.calls).join('\n');
  for (const spy of spies) spy.mockRestore();
  return { code, said };
}

export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();

export const listIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'show-of-hands.json'), 'utf8'));
