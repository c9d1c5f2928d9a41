// Tries the tunnel's address from outside, as a phone would.
import * as v from 'valibot';
import { SiteConfig } from '../../shared/transport/config';

const ANSWER_MS = 5000;

/**
 * Who answered. `full` is Cloudflare turning a request away. `nobody` says nothing about phones, because this
 * computer's own network may be in the way.
 */
export type Answer = 'party' | 'full' | 'stranger' | 'nobody';

export async function visit(address: string): Promise<Answer> {
  try {
    const signal = AbortSignal.timeout(ANSWER_MS);
    const response = await fetch(`${address}/config.json`, { redirect: 'manual', signal });
    const config = v.safeParse(SiteConfig, await response.json().catch(() => undefined));
    if (config.success && config.output.tunnel) return 'party';
    if (response.status === 429) return 'full';
    // A filter on this network, or one against bots, may refuse a program and let a phone in.
    return response.status === 403 ? 'nobody' : 'stranger';
  } catch {
    return 'nobody';
  }
}
