import { baseName, isCopyOf, isOutdated } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import { SHORTFALL_MS } from '../playback/director';
import type { Probe } from './probe';

/** Probing opens the file, so only the largest few videos are tried. Smaller ones are taken to be extras. */
const MAX_TRIED = 6;

const plays = (probe: Probe): boolean =>
  probe.opens &&
  !probe.isIncomplete &&
  !probe.maybeSilent &&
  (probe.badPicture ?? probe.badSound) === undefined;

/**
 * The largest video that plays and is long enough. Failing that the largest of all, so that the lobby says how
 * to mend the film and does not offer its trailer. A mended copy comes before the one it was made from,
 * unless that has changed since.
 */
export async function chooseVideo(
  videos: Source[],
  storyMs: number,
  probeOf: (video: Source) => Promise<Probe>,
): Promise<Source | undefined> {
  const bySize = videos.toSorted((a, b) => b.size - a.size);
  if (bySize.length < 2) return bySize[0];
  // Folders are ignored, because a copy that was dropped on its own has none.
  const withCopy = (video: Source): Source[] => [
    ...bySize.filter((copy) => isCopyOf(baseName(copy.path), baseName(video.path))),
    video,
  ];
  const tried = [...new Set(bySize.slice(0, MAX_TRIED).flatMap(withCopy))];
  for (const video of tried.sort((a, b) => Number(isOutdated(a, videos)) - Number(isOutdated(b, videos)))) {
    const probe = await probeOf(video);
    if (plays(probe) && probe.durationMs + SHORTFALL_MS >= storyMs) return video;
  }
  return bySize[0];
}
