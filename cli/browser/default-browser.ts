import { spawn } from 'node:child_process';
import type { Env } from '../settings/environment';

/** If the opener has not failed after this long, the page is taken to be open. Some openers run until it is closed. */
const PATIENCE_MS = 3000;

/** The program that opens an address on this platform. None uses a shell, where an `&` would end the command. */
export function openerFor(platform: string, env: Env): string[] {
  if (env.BROWSER) return [env.BROWSER];
  if (platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Resolves to true if the page was opened. The browser is the user's own, so it stays open when the command ends. */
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
