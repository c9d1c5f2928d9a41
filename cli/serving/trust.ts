// Whom the relay believes about a client's address, and who may host.
import type { RelayOptions } from '../../relay/server';
import type { Options } from '../settings/options';
import { PagePermission } from '../terminal/page-permission';

type Trust = Pick<RelayOptions, 'proxies' | 'behindUnnamedProxy' | 'onUnnamedProxy' | 'hosting'>;

export function trustFrom({ online, proxies, publicUrl, allowedPages }: Options): Trust {
  if (online) {
    return {
      // Cloudflare sets this header itself. It only adds to X-Forwarded-For, which a client can begin.
      proxies: [{ peer: '127.0.0.1', header: 'cf-connecting-ip' }],
      hosting: new PagePermission(allowedPages),
    };
  }
  return {
    proxies,
    behindUnnamedProxy: publicUrl !== undefined && !proxies,
    onUnnamedProxy: (peer) =>
      console.log(
        `\nRequests come through a proxy at ${peer}, so all its clients look alike, and one could keep the rest ` +
          `out. If that proxy is yours and sets X-Forwarded-For, add --proxy ${peer}.`,
      ),
  };
}
