// The general reader, for a story that no adapter knows. Shells load this file on first use.
import type { GeneralReader } from '../ports';
import { storyAdapter } from '../story/story';
import { Teaching } from '../teach/teaching';

export const generalAdapter: GeneralReader['generalAdapter'] = () =>
  storyAdapter({ root: 'body', passage: (body) => [body], aside: 'nav, footer, aside' });

export const startLesson: GeneralReader['startLesson'] = (ports) => new Teaching(ports);
