import { spawn } from 'node:child_process';
import type { Env } from '../settings/environment';

/** A program that has not failed within this time is taken to have opened the page. Some run until it is closed. */
const PATIENCE_MS = 3000;

/** None of these goes through a shell, where the `&` in an address would end the command. */
export function openerFor(platform: string, env: Env): string[] {
  if (env.BROWSER) return [env.BROWSER];
  if (platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Says whether it worked. The browser is the user's own, so it stays open when the command ends. */
export function openInDefaultBrowser(address: string, env: Env): Promise<boolean> {
  const [program = '', ...args] = openerFor(process.platform, env);
  return new Promise((resolve) => {
    spawn(program, [...args, address], { detached: true, stdio: 'ignore' })
      .once('error', () => resolve(false))
      .once('exit', (code) => resolve(code === 0))
      .unref();
    setTimeout(() => resolve(true), PATIENCE_MS).unref();
  });
}
