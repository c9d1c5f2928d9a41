import { titleOfPath } from '../../stories/files/describe';
import { baseName, commonFolder } from '../../stories/files/names';
import type { Recognised } from '../../stories/files/recognise';
import type { Origin } from './showing';

/** What was handed over in one go. */
export interface Arrival {
  found: Recognised;
  origin: Origin;
  folderName: string;
  /** The path of the one file that the command was given. */
  named?: string;
}

export function folderNameOf(found: Recognised): string {
  const paths = found.items.map(({ source }) => source.path);
  if (found.kind === 'shelf' && !commonFolder(paths)) return '';
  return titleOfPath(paths.find((path) => path.includes('/'))?.split('/')[0] ?? '');
}

export function nameOf({ found, folderName }: Arrival): string {
  const title = 'film' in found ? found.film?.story?.title : undefined;
  return title || folderName || baseName(found.items[0]?.source.path ?? '');
}
