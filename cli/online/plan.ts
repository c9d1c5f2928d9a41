// Which tunnel `--online` opens: a quick one, or a named one of the user's own.
import * as v from 'valibot';
import { ifReadable } from '../../relay/static/paths';
import type { Env } from '../settings/environment';
import type { Options } from '../settings/options';
import { UserError } from '../terminal/user-error';
import { findCloudflared } from './find-cloudflared';

interface NamedTunnel {
  token: string;
  address: string;
}

export interface TunnelPlan {
  program: string;
  /** Absent for a quick tunnel. */
  named?: NamedTunnel;
}

/** A token is this, as JSON in base64: the account, the secret and the tunnel's id. */
const TokenContent = v.object({ a: v.string(), s: v.string(), t: v.string() });

function isToken(text: string): boolean {
  const content: unknown = ifReadable(() => JSON.parse(atob(text)));
  return v.is(TokenContent, content);
}

/** No message repeats the token. */
function namedTunnel(token: string | undefined, address: string | undefined): NamedTunnel | undefined {
  if (!token && !address) return undefined;
  if (!token) {
    throw new UserError(
      '--online gets an address of its own, so leave out --public-url. ' +
        `If ${address} is a named tunnel of yours, keep both and set CLOUDFLARED_TOKEN to its token.`,
    );
  }
  if (!isToken(token)) {
    throw new UserError(
      'CLOUDFLARED_TOKEN is not a tunnel\'s token. Copy only the long text that starts with "eyJ", and all of it.',
    );
  }
  if (!address?.startsWith('https://')) {
    throw new UserError(
      "CLOUDFLARED_TOKEN is set, so --online uses your named tunnel. Give that tunnel's address too, as in " +
        '--public-url https://party.example.org. For a quick tunnel, unset the token.',
    );
  }
  return { token, address };
}

/** Undefined without `--online`. */
export function tunnelPlanFrom(options: Options, env: Env): TunnelPlan | undefined {
  if (!options.online) return undefined;
  const named = namedTunnel(env.CLOUDFLARED_TOKEN?.trim(), options.publicUrl);
  return { program: findCloudflared(env), named };
}
