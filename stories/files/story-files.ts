/** A folder may hold several titles, and each title's story in several languages. */
import { best } from './best';
import { assemble, type Assembly } from '../engine/assemble';
import type { StoryFile } from '../engine/read-file';
import { labelled } from '../text/labels';
import { languageInName, languageRank } from '../text/languages';
import { baseName, nearness } from './names';
import type { Source } from './source';

export interface StoryItem {
  source: Source;
  file: StoryFile;
}

export interface StoryLanguage {
  language: string;
  label: string;
}

/** The files that could supply one half of the story: from the latest batch that has any, those nearest the video. */
export function candidates(batches: StoryItem[][], half: 'map' | 'rules', videoPath = ''): StoryItem[] {
  const items =
    batches.map((batch) => batch.filter(({ file }) => file[half])).findLast(({ length }) => length) ?? [];
  const nearest = Math.max(...items.map(({ source }) => nearness(source.path, videoPath)));
  return items.filter(({ source }) => nearness(source.path, videoPath) === nearest);
}

/** The file in the viewer's language. Failing that, one that names no language, and then the English one. */
export const inLanguage = (items: StoryItem[], wanted: readonly string[]): StoryItem | undefined =>
  best(items.toReversed(), ({ source }) => {
    const language = languageInName(source.path);
    return [-languageRank(language, wanted), language === '', -languageRank(language, ['en'])];
  });

export function languagesOf(items: StoryItem[]): (StoryItem & StoryLanguage)[] {
  const all = items.map((item) => ({ ...item, language: languageInName(item.source.path) }));
  const distinct = [...new Map(all.map((item) => [item.language, item])).values()];
  return labelled(distinct, ({ language, source }) => ({ language, name: baseName(source.path) }));
}

/** If the moments file also holds a segment map, that one is ignored in favour of `map`. */
export const assembleHalves = (map?: StoryFile, rules?: StoryFile): Assembly =>
  assemble(
    map === rules ? [map ?? []].flat() : [map ?? [], rules ? { ...rules, map: undefined } : []].flat(),
  );
