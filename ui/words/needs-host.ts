import type { NeedsHost } from '../../shared/protocol/story';
import { t } from './party';

const WORDS = {
  unchanged: 'hostUnchanged',
  nothing: 'hostNothing',
  unreadable: 'hostUnreadable',
  video: 'hostVideo',
  screen: 'hostScreen',
} as const;

export const whyHostIsNeeded = (reason: NeedsHost): string => t(WORDS[reason]);
