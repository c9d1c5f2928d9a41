// The files that a browser can offer: dropped or picked, served by the command, or named by an address.
import { percentDecoded } from '../../shared/text/file-names';
import { parseUrl } from '../../shared/url';
import { baseName } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import { t } from '../../ui/words/player';

export function fromFile(file: File, path = file.webkitRelativePath || file.name): Source {
  let url: string | undefined;
  return {
    path,
    file,
    size: file.size,
    modifiedMs: file.lastModified,
    inFolder: path.includes('/'),
    read: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer()),
    url: () => (url ??= URL.createObjectURL(file)),
  };
}

/** A server that ignores ranges is not read from: the file may be gigabytes long. */
export function fromUrl(
  url: string,
  facts: Pick<Source, 'path' | 'size' | 'modifiedMs' | 'inFolder' | 'isIncomplete' | 'isRemote'>,
): Source {
  return {
    ...facts,
    url: () => url,
    async read(start, end) {
      const last = Math.min(end, facts.size) - 1;
      if (last < start) return new Uint8Array();
      const whole = start === 0 && last === facts.size - 1;
      const response = await fetch(url, { headers: whole ? {} : { Range: `bytes=${start}-${last}` } });
      if (response.status === (whole ? 200 : 206)) return new Uint8Array(await response.arrayBuffer());
      await response.body?.cancel();
      throw new Error(t('serverAnswered', { status: response.status }));
    },
  };
}

const nameIn = ({ pathname, hostname }: URL): string => baseName(percentDecoded(pathname)) || hostname;

/** A video known only by its address. With no size, only the <video> element can load it. */
export function fromAddress(address: string, size = 0): Source | undefined {
  const url = parseUrl(address);
  if (!url || !['http:', 'https:'].includes(url.protocol)) return undefined;
  return { ...fromUrl(url.href, { path: nameIn(url), size, inFolder: false }), address: url.href };
}

/** Zero unless the server lets this page read the file. */
export async function sizeAt(address: string): Promise<number> {
  const asking = fetch(address, { method: 'HEAD', signal: AbortSignal.timeout(10_000) });
  const response = await asking.catch(() => undefined);
  return response?.ok ? Number(response.headers.get('Content-Length')) : 0;
}
