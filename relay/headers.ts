import type { SiteConfig } from '../shared/config';

const PUBNUB_ORIGINS = 'https://*.pndsn.com https://*.pubnubapi.com';

/** `socketOrigins` spells out the relay's own address, which older Safari does not count as 'self'. */
export function securityHeaders(
  { transport }: SiteConfig,
  socketOrigins: string[] = [],
): Record<string, string> {
  const connect = transport.type === 'pubnub' ? [transport.origin ?? PUBNUB_ORIGINS] : socketOrigins;
  return {
    'Content-Security-Policy': [
      "default-src 'self'",
      ["connect-src 'self'", ...connect].join(' '),
      "img-src 'self' data: blob: http: https:",
      "media-src 'self' blob: http: https:",
      "object-src 'none'",
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join('; '),
    'X-Content-Type-Options': 'nosniff',
    // The join link holds the code, which the hosts of option pictures should not learn.
    'Referrer-Policy': 'no-referrer',
    'Permissions-Policy': 'camera=(self), microphone=(), geolocation=()',
  };
}

/**
 * The player's pages get a little more: the sound decoder is WebAssembly in a worker made from a blob,
 * and it reads a video from wherever a <video> element may.
 */
export const playerPolicy = (sitePolicy: string): string =>
  [
    sitePolicy.replace(/connect-src [^;]*/, "connect-src 'self' http: https:"),
    "script-src 'self' 'wasm-unsafe-eval'",
    'worker-src blob:',
  ].join('; ');

/** Files under assets/ have their content's hash in their name. */
export const CACHE_FOREVER = 'public, max-age=31536000, immutable';

/** Open to every origin, so that the extension can read it without permission for the site. */
export const CONFIG_HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' };
