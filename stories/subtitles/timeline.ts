/** Video editors start a timeline at 01:00:00 or 10:00:00, and export subtitles with those times. */
import type { Subtitles } from './cue';

const HOUR_MS = 3_600_000;

/**
 * Moves subtitles back by whole hours if they start after an hour and run past the end of their video. The cues must be
 * in order. For a scene of a Twine film, leave the length out: no scene waits an hour for its first line.
 */
export function withoutTimelineOffset(subtitles: Subtitles, videoMs = 0): Subtitles {
  const { cues } = subtitles;
  const offsetMs = Math.floor((cues[0]?.startMs ?? 0) / HOUR_MS) * HOUR_MS;
  if (offsetMs === 0 || (cues.at(-1)?.startMs ?? 0) < videoMs) return subtitles;
  return {
    ...subtitles,
    cues: cues.map(({ startMs, endMs, text }) => ({
      startMs: startMs - offsetMs,
      endMs: endMs - offsetMs,
      text,
    })),
  };
}
