/** A Twine story as its file holds it, whichever kind of file that is. */

export interface Passage {
  name: string;
  tags: string[];
  text: string;
}

export interface TwineFile {
  path: string;
  /** Whether it is a web page, and not Twee. */
  isPublished: boolean;
  title?: string;
  start?: string;
  /** The story format's name in lower case, as in "harlowe". */
  format?: string;
  passages: Passage[];
  faults: string[];
  guessedEncoding?: string;
}

export type TwineContent = Omit<TwineFile, 'path' | 'guessedEncoding'>;

const ABOUT =
  /^(Story(Title|DisplayTitle|Data|Author|Subtitle|Banner|Settings|Includes|Share)|UserStylesheet)$/;
const ABOUT_TAG = /^(stylesheet|annotation|Twine\.\w+)$/;
const CODE = /^(Story(Init|Interface|Caption|Menu)|Passage(Ready|Done|Header|Footer)|UserScript)$/;
const CODE_TAG = /^(script|widget|init|(debug-)?(startup|header|footer))$/;

/** Story formats keep some names and tags for code that they run, and others for styles and facts about the story. */
export function roleOf({ name, tags }: Passage): 'scene' | 'code' | 'about' {
  if (ABOUT.test(name) || tags.some((tag) => ABOUT_TAG.test(tag))) return 'about';
  return CODE.test(name) || tags.some((tag) => CODE_TAG.test(tag)) ? 'code' : 'scene';
}

const MOST_TAGS = 200;

export const tagsIn = (text = ''): string[] => text.split(/\s+/, MOST_TAGS).filter(Boolean);

export const textOf = (passages: Passage[], name: string): string | undefined =>
  passages.find((passage) => passage.name === name)?.text.trim();
