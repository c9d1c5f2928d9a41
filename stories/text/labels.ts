import { addTo } from '../lists';
import { storyWords, t } from '../words';
import { languageName } from './languages';

interface Description {
  language: string;
  /** What its maker called it. Shown when the language is unknown, or does not tell two apart. */
  name: string;
  notes?: (string | false)[];
}

/** Gives each item of a menu a short label, by its language, that no other has. */
export function labelled<Item>(
  items: Item[],
  describe: (item: Item) => Description,
): (Item & { label: string })[] {
  const descriptions = items.map(describe);
  const short = descriptions.map(({ language, name, notes = [] }, at) => {
    const title = language
      ? languageName(language, storyWords.language)
      : name || t('track', { number: at + 1 });
    return notes.some(Boolean) ? `${title} (${notes.filter(Boolean).join(', ')})` : title;
  });
  const places = new Map<string, number[]>();
  for (const [at, label] of short.entries()) addTo(places, label, at);
  const named = short.map((label, at) => {
    const { language, name } = descriptions[at] ?? {};
    const isShared = places.get(label)?.length !== 1;
    return isShared && language && name && name !== label ? `${label} · ${name}` : label;
  });
  const counts = new Map<string, number>();
  return items.map((item, at) => {
    const label = named[at] ?? '';
    const earlier = counts.get(label) ?? 0;
    counts.set(label, earlier + 1);
    return { ...item, label: earlier > 0 ? `${label} ${earlier + 1}` : label };
  });
}
