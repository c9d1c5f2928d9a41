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
  const named = short.map((label, at) => {
    const { language, name } = descriptions[at] ?? {};
    const isShared = short.indexOf(label) !== short.lastIndexOf(label);
    return isShared && language && name && name !== label ? `${label} · ${name}` : label;
  });
  return items.map((item, at) => {
    const label = named[at] ?? '';
    const earlier = named.slice(0, at).filter((each) => each === label).length;
    return { ...item, label: earlier > 0 ? `${label} ${earlier + 1}` : label };
  });
}
