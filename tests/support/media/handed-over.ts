// Hands the same files to `recognise` in each way that people do: named to the command, served by it, and dropped.
import { join } from 'node:path';
import { vi } from 'vitest';
import { openForParty } from '../../../cli/opening/opening';
import { workAt } from '../../../cli/opening/work';
import { servedFolder } from '../../../player/files/served';
import { fromFile } from '../../../player/files/sources';
import { recognise, type Recognised } from '../../../stories/files/recognise';
import { testRelay } from '../network/servers';
import { writeFiles } from './twine-film';

export type Contents = Record<string, string | Uint8Array>;

export const inside = (folder: string, files: Contents): Contents =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));

export const foundByCommand = async (files: Contents, name = ''): Promise<Recognised> =>
  (await workAt(join(writeFiles(files), name))).found;

/** Each path gains the name of the folder that was dropped, "Top/". */
export const foundInDrop = (files: Contents): Promise<Recognised> =>
  recognise(
    Object.entries(files).map(([path, content]) => fromFile(new File([content], path), `Top/${path}`)),
  );

export async function foundWhenServed(files: Contents): Promise<Recognised> {
  const { port, folderToken = '' } = await testRelay(await openForParty(await workAt(writeFiles(files))));
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', (url: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${url}`, init));
  try {
    const { sources, film } = await servedFolder(folderToken);
    return await recognise(sources, film);
  } finally {
    vi.stubGlobal('fetch', fetch);
  }
}

function box(type: string, length: number): Buffer {
  const bytes = Buffer.alloc(length, 1);
  bytes.writeUInt32BE(length);
  bytes.write(type, 4);
  return bytes;
}

/** An MP4's outer boxes, with nothing to play in them. */
export const mp4Shell = (dataBytes = 200): Buffer =>
  Buffer.concat([box('ftyp', 16), box('moov', 8), box('mdat', dataBytes)]);
