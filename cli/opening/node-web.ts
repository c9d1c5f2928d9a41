// How the command fetches a link. It needs no CORS, but has no browser to keep a stranger's site off this network.
import { stat } from 'node:fs/promises';
import ipaddr from 'ipaddr.js';
import { LinkError, failure } from '../../stories/links/failure';
import { checkedLink, type Web } from '../../stories/links/web';
import { fromDisk } from './disk-source';
import type { ScratchFolder } from './scratch-folder';

const MAX_REDIRECTS = 10;

/** Goes by how the address is written. What a name resolves to is not looked at. */
function isPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|[\].]$/g, '');
  if (ipaddr.isValid(host)) return ipaddr.process(host).range() !== 'unicast';
  return !host.includes('.') || /\.(localhost|local|internal|lan|home\.arpa)$/.test(host);
}

async function send(address: string, init: RequestInit): Promise<Response> {
  let url = new URL(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...init, redirect: 'manual' }).catch(({ cause }: Error) => {
      const { code = '' } = (cause ?? {}) as NodeJS.ErrnoException;
      if (code === 'ENETUNREACH' || code === 'ENETDOWN') throw failure('linkOffline');
      throw failure('linkUnreachable', url.href, code && ` (${code})`);
    });
    const next = response.headers.get('Location');
    if (!next || response.status < 300 || response.status > 399) return response;
    await response.body?.cancel();
    const target = checkedLink(new URL(next, url).href);
    if (isPrivate(target) && !isPrivate(url)) throw failure('linkBarred', address);
    url = target;
  }
  // A site that goes round in circles is usually trying to set a cookie.
  throw failure('linkLogin', address);
}

export function nodeWeb(scratch: ScratchFolder, onProgress: Web['onProgress']): Web {
  let kept = 0;
  return {
    send,
    onProgress,
    async keep(path, chunks) {
      // A number, so that no name of the host's choosing reaches the disk.
      const file = await scratch.write(`download-${++kept}`, chunks).catch((error: Error) => {
        throw error instanceof LinkError
          ? error
          : new LinkError(`${path} could not be saved (${error.message}).`);
      });
      return fromDisk(file, { path, size: (await stat(file)).size, inFolder: false });
    },
  };
}
