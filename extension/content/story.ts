// Whether this frame is to be read as a story, and the general reader for when it is.
import type { GeneralReader } from '../../page-agent/ports';
import { STORY_MARK } from '../../shared/page-link/story-mark';
import { STORY_FRAME_PAGE } from '../../ui/browser/story-frame';
import type { ContentToWorker } from '../messages';
import { madeOnce } from './once';

export async function isStory(): Promise<boolean> {
  if (origin === 'null' && location.pathname === STORY_FRAME_PAGE) return true;
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const request: ContentToWorker = {
    type: 'is-story',
    // `serverTiming` exists only in secure contexts. The command serves stories from 127.0.0.1, which is one.
    opened: load?.serverTiming?.some(({ name }) => name === STORY_MARK) ?? false,
    followed: load?.type !== 'navigate' || document.referrer.startsWith(`${origin}/`),
  };
  return (await chrome.runtime.sendMessage(request).catch(() => false)) === true;
}

export async function loadReader(): Promise<GeneralReader | undefined> {
  if (!madeOnce('load-reader')) await import(/* webpackIgnore: true */ chrome.runtime.getURL('reader.js'));
  return madeOnce<() => Promise<GeneralReader>>('load-reader')?.();
}
