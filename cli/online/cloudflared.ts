// One run of the cloudflared program.
import { spawn } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import * as v from 'valibot';
import { parseSite } from '../../shared/transport/config';
import { removeFolder } from '../remove-folder';
import type { Env } from '../settings/environment';
import type { TunnelPlan } from './plan';

const ANSWER_MS = 3000;
const EXIT_MS = 1000;
const METRICS_LINE = /Starting metrics server on (127\.0\.0\.1:\d+)\/metrics/;
/** A line of the log starts with its time and level. What ends the program is printed with neither. */
const LOG_LINE = /^\d{4}-\S+ ([A-Z]{3}) (.*)/;
const NOT_A_FAULT = /^See 'cloudflared|^\s*$/;

const QuickTunnel = v.object({ hostname: v.string() });

export interface Cloudflared {
  readonly hasEnded: boolean;
  /** The last thing that it complained of since it was seen connected. */
  readonly complaint: string | undefined;
  /** The tunnel's address, while it is connected to Cloudflare. */
  address(): Promise<string | undefined>;
  stop(): Promise<void>;
}

let blankFile: string | undefined;

/** A configuration with nothing in it, which lasts as long as this process. */
function blankConfiguration(): string {
  if (blankFile) return blankFile;
  const folder = mkdtempSync(join(tmpdir(), 'show-of-hands-tunnel-'));
  process.once('exit', () => removeFolder(folder));
  blankFile = join(folder, 'config.yml');
  writeFileSync(blankFile, '{}\n');
  return blankFile;
}

function argumentsFor({ named }: TunnelPlan, port: number): string[] {
  return [
    'tunnel',
    // The ingress rules in the user's own configuration would override --url.
    ...['--config', blankConfiguration()],
    '--no-autoupdate',
    ...['--metrics', '127.0.0.1:0'],
    // It would otherwise wait 30 seconds for the phones' connections to end.
    ...['--grace-period', '0s'],
    // A quick tunnel would otherwise insist on QUIC, which many networks block.
    ...(named ? ['run'] : ['--protocol', 'auto']),
    ...['--url', `http://127.0.0.1:${port}`],
  ];
}

/**
 * cloudflared takes any of its options from a TUNNEL_ variable, so the user's own are left out. The token goes in
 * one, because every user of a computer can read a program's arguments.
 */
function environmentFor({ named }: TunnelPlan): Env {
  const others = Object.entries(process.env).filter(([name]) => !/^TUNNEL_/i.test(name));
  return { ...Object.fromEntries(others), TUNNEL_TOKEN: named?.token };
}

function complaintIn(line: string): string | undefined {
  const [, level = 'ERR', text = line] = LOG_LINE.exec(line) ?? [];
  return ['ERR', 'FTL'].includes(level) && !NOT_A_FAULT.test(text) ? text : undefined;
}

/**
 * The address in the log is no use: it is printed before the tunnel connects, and errors name an address that looks
 * like it. The metrics server knows both facts.
 */
async function connectedAddress(metrics: string, { named }: TunnelPlan): Promise<string | undefined> {
  const ask = (path: string): Promise<Response> =>
    fetch(`http://${metrics}${path}`, { signal: AbortSignal.timeout(ANSWER_MS) });
  const ready = await ask('/ready');
  await ready.arrayBuffer();
  if (!ready.ok) return undefined;
  return named?.address ?? parseSite(v.parse(QuickTunnel, await (await ask('/quicktunnel')).json()).hostname);
}

export function runCloudflared(plan: TunnelPlan, port: number): Cloudflared {
  const child = spawn(plan.program, argumentsFor(plan, port), {
    env: environmentFor(plan),
    stdio: ['ignore', 'ignore', 'pipe'],
    windowsHide: true,
  });
  function kill(): void {
    child.kill('SIGKILL');
    // If the program is a script around the real one, that could hold the pipe open, and `close` would never come.
    child.stderr.destroy();
  }
  process.once('exit', kill);
  let metrics: string | undefined;
  const run = {
    hasEnded: false,
    complaint: undefined as string | undefined,
    async address() {
      const address = metrics ? await connectedAddress(metrics, plan).catch(() => undefined) : undefined;
      if (address) run.complaint = undefined;
      return address;
    },
    async stop() {
      child.kill();
      const lastResort = setTimeout(kill, EXIT_MS);
      await ended;
      clearTimeout(lastResort);
    },
  };
  const ended = new Promise<void>((resolve) => {
    child.once('close', () => {
      run.hasEnded = true;
      process.off('exit', kill);
      resolve();
    });
  });
  child.on('error', (error) => (run.complaint = error.message));
  createInterface(child.stderr).on('line', (raw) => {
    const line = stripVTControlCharacters(plan.named ? raw.replaceAll(plan.named.token, '…') : raw);
    metrics ??= METRICS_LINE.exec(line)?.[1];
    run.complaint = complaintIn(line) ?? run.complaint;
  });
  return run;
}
