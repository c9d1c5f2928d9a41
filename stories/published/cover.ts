// What stands for a title in a picture: its cover, or else its opening, which gives nothing away.
import { best } from '../files/best';
import { itemsOf } from '../files/identify';
import { areNamesakes, stemOf } from '../files/names';
import type { Title } from '../files/recognise';
import type { Source } from '../files/source';
import type { Work } from '../files/work';

const COVER = /\b(cover|poster|backdrop|folder|thumb|thumbnail|title|boxart|banner)\b/i;

export function coverOf({ path, work }: Title): Source | undefined {
  const covers = itemsOf(work.items, 'picture')
    .map(({ source }) => source)
    .filter(
      (source) => areNamesakes(source.path, path) || COVER.test(stemOf(source.path).replaceAll('_', ' ')),
    );
  return best(covers, (cover) => [
    areNamesakes(cover.path, 'cover'),
    areNamesakes(cover.path, path),
    -cover.path.split('/').length,
  ]);
}

/** The first scene's still or clip, or the one video. */
export function openingOf(work: Work): { source?: Source; seconds: number } {
  const at = (path?: string): Source | undefined =>
    work.items.find(({ source }) => source.path === path)?.source;
  if (work.kind === 'netflix-film') {
    const { segments, initialSegment = '' } = work.film.story ?? {};
    const source = best(itemsOf(work.items, 'video'), (video) => [video.source.size])?.source;
    return { source, seconds: (segments?.get(initialSegment)?.startMs ?? 0) / 1000 };
  }
  const scenes = work.kind === 'nothing' ? [] : [...(work.film?.scenes.values() ?? [])];
  const scene = scenes.find(({ still, clip }) => still ?? clip);
  return { source: at(scene?.still ?? scene?.clip), seconds: 0 };
}
