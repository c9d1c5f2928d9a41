/** Finds subtitles that were timed for a whole edit, and not from the start of their own clip. */
import { readContainer } from '../../container/read';
import type { Source } from '../../files/source';
import { MAX_SUBTITLE_BYTES, readSubtitles } from '../../subtitles/read';
import { withoutTimelineOffset } from '../../subtitles/timeline';
import type { Scene } from './scenes';

export interface LateSubtitles {
  path: string;
  /** When the first cue starts, as the file has it. */
  startMs: number;
  /** True if the player moves them back by whole hours, so that they show. Otherwise none of them ever shows. */
  areMoved: boolean;
}

async function latenessOf(file: Source, clipMs: number): Promise<LateSubtitles[]> {
  if (file.size > MAX_SUBTITLE_BYTES) return [];
  const subtitles = await readSubtitles(await file.read(0, file.size));
  const [startMs = 0, shownMs = 0] = [subtitles, withoutTimelineOffset(subtitles)].map(
    ({ cues }) => cues[0]?.startMs,
  );
  const isShown = shownMs < clipMs;
  return isShown && shownMs === startMs ? [] : [{ path: file.path, startMs, areMoved: isShown }];
}

/** A file that cannot be read is passed over here: the player names it when it is needed. */
export async function lateSubtitlesIn(
  scenes: Iterable<Scene>,
  sourceAt: (path: string) => Source | undefined,
): Promise<LateSubtitles[]> {
  const late: LateSubtitles[] = [];
  for (const scene of scenes) {
    const files = scene.subtitles.flatMap((path) => sourceAt(path) ?? []);
    const clip = files.length > 0 && scene.clip ? sourceAt(scene.clip) : undefined;
    const clipMs = (clip && (await readContainer(clip))?.lengthMs) ?? Infinity;
    for (const file of files) late.push(...(await latenessOf(file, clipMs).catch(() => [])));
  }
  return late;
}
