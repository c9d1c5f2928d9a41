/** Reads the pages and archives that Twine publishes. None of their code is run. This file is loaded on demand. */
import { decodeHTML } from 'entities/decode';
import { MAX_SEGMENTS } from '../../engine/story';
import { visitElements, type Tag } from './html-elements';
import { tagsIn, textOf, type Passage, type TwineContent } from './passages';

/** An archive's stories after this many are ignored. */
const MOST_STORIES = 1000;
const TWINE_1_ESCAPES: Record<string, string> = { n: '\n', t: '\t', s: '\\' };

const isTwine1Passage = ({ name, attributes }: Tag): boolean => name === 'div' && attributes.has('tiddler');
const isStoryScript = ({ attributes }: Tag): boolean => attributes.get('type') === 'text/twine-javascript';

function passageOf(tag: Tag, content: string): Passage {
  const { attributes } = tag;
  if (isStoryScript(tag)) return { name: 'Story JavaScript', tags: ['script'], text: content };
  const [tags, text] = [tagsIn(attributes.get('tags')), decodeHTML(content)];
  if (!isTwine1Passage(tag)) return { name: attributes.get('name') ?? '', tags, text };
  return {
    name: attributes.get('tiddler') ?? '',
    tags,
    text: text.replace(/\\([nts])/g, (_, sign: string) => TWINE_1_ESCAPES[sign] ?? ''),
  };
}

function twine1Story(passages: Passage[]): TwineContent[] {
  const title = textOf(passages, 'StoryTitle');
  return passages.length > 0 ? [{ isPublished: true, title, format: 'sugarcane', passages, faults: [] }] : [];
}

/** Returns one story for a published page, any number for an archive, and none for any other page. */
export function readPublished(html: string): TwineContent[] {
  const stories: TwineContent[] = [];
  const twine1Passages: Passage[] = [];
  let startId: string | undefined;
  let isWhole = false;
  visitElements(html, {
    onOpen(tag) {
      const { name, attributes } = tag;
      if (stories.length > MOST_STORIES) return false;
      if (name !== 'tw-storydata')
        return name === 'tw-passagedata' || isStoryScript(tag) || isTwine1Passage(tag);
      const [title, format] = [attributes.get('name'), attributes.get('format')?.toLowerCase()];
      stories.push({ isPublished: true, title, format, passages: [], faults: [] });
      startId = attributes.get('startnode');
      return false;
    },
    onContent(tag, content) {
      const story = stories.at(-1);
      const passages = isTwine1Passage(tag) ? twine1Passages : story?.passages;
      // One passage over the limit is enough for the story to be refused.
      if (!passages || passages.length > MAX_SEGMENTS) return;
      const passage = passageOf(tag, content);
      passages.push(passage);
      if (story && startId && tag.attributes.get('pid') === startId) story.start = passage.name;
    },
    onClose: (name) => (isWhole ||= name === 'tw-storydata'),
  });
  if (!isWhole) stories.at(-1)?.faults.push('It stops in the middle. Publish or copy the whole file again.');
  return stories.length > 0 ? stories.slice(0, MOST_STORIES) : twine1Story(twine1Passages);
}
