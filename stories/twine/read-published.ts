/** Twine's published pages and archives. They are searched as text: no browser ever parses one. */
import { withoutEntities } from '../subtitles/entities';
import { ATTRIBUTES, attributesIn } from './html';
import { tagsIn, textOf, type Passage, type TwineContent } from './passages';

interface Element {
  name: string;
  attributes: Map<string, string>;
  /** Empty for a story, whose passages follow it as elements of their own. */
  content: string;
}

/** Scripts, styles and comments are stepped over, because a story format's own code spells these tags too. */
function* elementsIn(html: string): Generator<Element> {
  const names = String.raw`script|style|tw-storydata|tw-passagedata|div(?=[^<>]*\stiddler=)`;
  const opening = new RegExp(String.raw`<!--|<(${names})(?=[\s>])(${ATTRIBUTES})>`, 'gi');
  for (let match; (match = opening.exec(html));) {
    const name = match[1]?.toLowerCase() ?? '';
    const from = opening.lastIndex;
    if (name !== 'tw-storydata') {
      const closing = new RegExp(name ? `</${name}` : '-->', 'gi');
      closing.lastIndex = from;
      opening.lastIndex = closing.exec(html)?.index ?? html.length;
    }
    yield { name, attributes: attributesIn(match[2] ?? ''), content: html.slice(from, opening.lastIndex) };
  }
}

const TWINE_1_ESCAPES: Record<string, string> = { n: '\n', t: '\t', s: '\\' };

function twine1Story(elements: Element[]): TwineContent[] {
  const passages = elements
    .filter(({ name }) => name === 'div')
    .map(({ attributes, content }): Passage => ({
      name: attributes.get('tiddler') ?? '',
      tags: tagsIn(attributes.get('tags')),
      text: withoutEntities(content).replace(/\\([nts])/g, (_, sign: string) => TWINE_1_ESCAPES[sign] ?? ''),
    }));
  const title = textOf(passages, 'StoryTitle');
  return passages.length > 0 ? [{ isPublished: true, title, format: 'sugarcane', passages, faults: [] }] : [];
}

/** One story for a published page, any number for an archive, and none for any other page. */
export function readPublished(html: string): TwineContent[] {
  const elements = [...elementsIn(html)];
  const stories: TwineContent[] = [];
  let startId: string | undefined;
  for (const { name, attributes, content } of elements) {
    const story = stories.at(-1);
    if (name === 'tw-storydata') {
      const [title, format] = [attributes.get('name'), attributes.get('format')?.toLowerCase()];
      stories.push({ isPublished: true, title, format, passages: [], faults: [] });
      startId = attributes.get('startnode');
    } else if (story && name === 'tw-passagedata') {
      const passage = { name: attributes.get('name') ?? '', tags: tagsIn(attributes.get('tags')) };
      story.passages.push({ ...passage, text: withoutEntities(content) });
      if (startId && attributes.get('pid') === startId) story.start = passage.name;
    } else if (story && attributes.get('type') === 'text/twine-javascript')
      story.passages.push({ name: 'Story JavaScript', tags: ['script'], text: content });
  }
  if (stories.length === 0) return twine1Story(elements);
  if (!/<\/tw-storydata>/i.test(html.slice(html.search(/<tw-storydata\s/i))))
    stories.at(-1)?.faults.push('It stops in the middle. Publish or copy the whole file again.');
  return stories;
}
