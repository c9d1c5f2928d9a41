// What stands for a title in a picture: its cover, or else its opening, which gives nothing away.
import { best } from '../files/best';
import { itemsOf } from '../files/identify';
import { areNamesakes, stemOf } from '../files/names';
import type { Title } from '../files/recognise';
import type { Source } from '../files/source';
import type { Work } from '../files/work';

const picturesIn = ({ items }: Pick<Work, 'items'>): Source[] =>
  itemsOf(items, 'picture').map(({ source }) => source);

/** The picture that the author named "cover" or "poster". No other may be published on a guess. */
export function coverOf(work: Pick<Work, 'items'>): Source | undefined {
  const covers = picturesIn(work).filter(({ path }) => /^(cover|poster)$/i.test(stemOf(path)));
  return best(covers, ({ path }) => [-path.split('/').length, areNamesakes(path, 'cover')]);
}

const LIKE_COVER = /\b(cover|poster|backdrop|folder|thumb|thumbnail|title|boxart|banner)\b/i;

/** For the viewer's own shelf, where files have the names that media libraries give them. */
export function likelyCoverOf({ path, work }: Title): Source | undefined {
  const covers = picturesIn(work).filter(
    (source) => areNamesakes(source.path, path) || LIKE_COVER.test(stemOf(source.path).replaceAll('_', ' ')),
  );
  return best(covers, (cover) => [
    areNamesakes(cover.path, 'cover'),
    areNamesakes(cover.path, path),
    -cover.path.split('/').length,
  ]);
}

/** The part of a video that the first scene plays, in seconds. */
export interface Stretch {
  from: number;
  to: number;
}

const stretchOf = (fromMs = 0, toMs = Infinity): Stretch => ({ from: fromMs / 1000, to: toMs / 1000 });

/** The first scene's still or clip, or the one video. */
export function openingOf(work: Work): { source?: Source; stretch: Stretch } {
  const at = (path?: string): Source | undefined =>
    work.items.find(({ source }) => source.path === path)?.source;
  if (work.kind === 'netflix-film') {
    const { segments, initialSegment = '' } = work.film.story ?? {};
    const source = best(itemsOf(work.items, 'video'), (video) => [video.source.size])?.source;
    const segment = segments?.get(initialSegment);
    return { source, stretch: stretchOf(segment?.startMs, segment?.endMs) };
  }
  const scenes = work.kind === 'nothing' ? [] : [...(work.film?.scenes.values() ?? [])];
  const scene = scenes.find(({ still, clip }) => still ?? clip);
  return {
    source: at(scene?.still ?? scene?.clip),
    stretch: stretchOf(scene?.trim?.fromMs, scene?.trim?.toMs),
  };
}
