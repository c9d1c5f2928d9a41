// Puts the stand-in for cloudflared on a command's PATH, and lets a test change the world around it.
import { chmodSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { writeFiles } from '../media/twine-film';
import { localCertificate } from '../network/static-site';

export interface Conditions {
  isOffline?: boolean;
  blocksUdp?: boolean;
  /** Where the edge takes requests for the named tunnel, and where the dashboard sends them if not to --url. */
  namedPort?: number;
  routedTo?: string;
}

export const TUNNEL_TOKEN = btoa(JSON.stringify({ a: 'account', t: 'tunnel', s: btoa('a secret') }));

export async function standInCloudflare(conditions: Conditions = {}) {
  const { tls, flag } = await localCertificate(['party.test', '*.trycloudflare.test']);
  const folder = writeFiles({
    'key.pem': tls.key,
    'cert.pem': tls.cert,
    // As on the computer of someone who already has a tunnel for something else.
    'config.yml': 'ingress:\n  - service: http://127.0.0.1:1\n',
  });
  const bundle = (name: string, outfile: string, js = '') => {
    const entryPoints = [join(ROOT, `tests/support/command/stand-in-${name}.ts`)];
    buildSync({
      entryPoints,
      outfile: join(folder, outfile),
      bundle: true,
      platform: 'node',
      banner: { js },
    });
  };
  bundle('cloudflared', 'cloudflared', '#!/usr/bin/env node');
  chmodSync(join(folder, 'cloudflared'), 0o755);
  bundle('names', 'names.cjs');

  function change(changes: Conditions): void {
    writeFileSync(join(folder, 'next.json'), JSON.stringify(Object.assign(conditions, changes)));
    renameSync(join(folder, 'next.json'), join(folder, 'conditions.json'));
  }
  change({});

  function runs(): { pid: number; args: string[]; variables: string[] }[] {
    const file = join(folder, 'runs.jsonl');
    const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
    return lines.map((line) => JSON.parse(line));
  }

  const env = {
    // The stand-in comes first, so a real cloudflared is never started.
    PATH: [folder, dirname(process.execPath), process.env.PATH].join(':'),
    STAND_IN_FOLDER: folder,
    CLOUDFLARED_TOKEN: '',
    NODE_OPTIONS: `--require "${join(folder, 'names.cjs')}"`,
    NODE_EXTRA_CA_CERTS: join(folder, 'cert.pem'),
  };
  return { env, change, runs, certificate: tls.cert, browserFlag: flag };
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
