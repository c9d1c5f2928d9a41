import { open } from 'node:fs/promises';
import type { Source } from '../../stories/files/source';

export function fromDisk(
  file: string,
  facts: Pick<Source, 'path' | 'size' | 'modifiedMs' | 'inFolder'>,
): Source {
  return {
    ...facts,
    url: () => '',
    async read(start, end) {
      const handle = await open(file);
      const bytes = new Uint8Array(Math.max(0, Math.min(end, facts.size) - start));
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, start).finally(() => handle.close());
      return bytes.subarray(0, bytesRead);
    },
  };
}
