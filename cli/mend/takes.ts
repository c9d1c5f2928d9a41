// The videos of a folder that `story mend` looks at.
import { join } from 'node:path';
import { FileIndex, nameKey } from '../../shared/text/file-names';
import { itemsOf } from '../../stories/files/identify';
import { MENDED, folderOf, isOutdated, stemOf } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import type { HandedOver } from '../opening/work';

export interface Take {
  /** As it is shown to the user. */
  name: string;
  file: string;
  /** Where its mended copy goes. */
  copy: string;
  /** Whether a copy is there that was made from this take. */
  hasCopy: boolean;
  /** False for a film that is one video. */
  isClip: boolean;
}

function takesOf({ kind, items }: Work, { root, elsewhere }: HandedOver): Take[] {
  const videos = itemsOf(items, 'video')
    .map(({ source }) => source)
    .filter(({ path, unpack, isListed }) => !unpack && !isListed && !elsewhere.has(path));
  const byPath = new FileIndex(videos.map((video) => [video.path, video] as const));
  const copyOf = ({ path }: Source): string => `${folderOf(path)}${stemOf(path)}${MENDED}.mp4`;
  // Start.mov and Start.mp4 would have the same copy, which belongs to the newer one.
  const originals = videos.filter(({ path }) => !nameKey(stemOf(path)).endsWith(MENDED));
  const newest = new Map(
    originals
      .sort((a, b) => (a.modifiedMs ?? 0) - (b.modifiedMs ?? 0))
      .map((video) => [copyOf(video), video]),
  );
  return [...newest].map(([path, video]) => {
    const namesake = byPath.get(path);
    // On Linux, a.mov and A.mov are two takes, and each has its own copy.
    const copy = namesake && (namesake.path === path || !newest.has(namesake.path)) ? namesake : undefined;
    const hasCopy = !!copy && copy.size > 0 && !isOutdated(copy, [video]);
    return {
      name: video.path,
      file: join(root, video.path),
      copy: join(root, copy?.path ?? path),
      hasCopy,
      isClip: kind !== 'netflix-film',
    };
  });
}

/** A video that was named is the only one. */
export function takesIn(handedOver: HandedOver): Take[] {
  const { found, named } = handedOver;
  const works = found.kind === 'shelf' ? found.titles.map(({ work }) => work) : [found];
  const takes = [
    ...new Map(works.flatMap((work) => takesOf(work, handedOver)).map((take) => [take.file, take])).values(),
  ];
  const own = takes.filter(({ name }) => name === named);
  return own.length > 0
    ? own
    : takes.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}
