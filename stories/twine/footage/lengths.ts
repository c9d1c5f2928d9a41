/** What follows from the lengths of a film's clips, which are read from their headers. */
import { readContainer } from '../../container/read';
import type { Source } from '../../files/source';
import { playedPart } from '../marks/seconds';
import { silentSpanOf, spanOf, type Span } from '../timing';
import type { Scene } from './scenes';

/** By path. A file whose headers give no length, such as an MP3, is left out. */
export async function footageLengths(
  scenes: Iterable<Scene>,
  sourceAt: (path: string) => Source | undefined,
): Promise<Map<string, number>> {
  const lengths = new Map<string, number>();
  for (const path of new Set([...scenes].flatMap(({ clip, sound }) => clip ?? sound ?? []))) {
    const source = sourceAt(path);
    const lengthMs = source && (await readContainer(source))?.lengthMs;
    if (lengthMs) lengths.set(path, lengthMs);
  }
  return lengths;
}

/** Where a scene lies on its timeline. Footage of unknown length is taken to last as long as the scene's card would. */
export function sceneSpan(scene: Scene, lengths: ReadonlyMap<string, number>): Span {
  const footage = scene.clip ?? scene.sound;
  const silent = silentSpanOf(scene, !!footage || !scene.still);
  if (!footage) return silent;
  const { fromMs, toMs } = playedPart(scene.trim, lengths.get(footage) ?? silent.endMs - silent.originMs);
  return spanOf(scene, toMs - fromMs);
}

/** An author rounds a clip's length, so a time this far past its end is no mistake. */
const ROUNDING_MS = 500;

const seconds = (ms: number): string => `${Number((ms / 1000).toFixed(1))} s`;

/** Warns of a trim or an `{at}` that lies beyond the end of its clip. */
export function timesBeyondClips(scenes: Iterable<Scene>, lengths: ReadonlyMap<string, number>): string[] {
  return [...scenes].flatMap(({ name, clip = '', trim, atMs = 0, loops }) => {
    const clipMs = lengths.get(clip);
    if (clipMs === undefined) return [];
    const { fromMs, toMs } = playedPart(trim, clipMs);
    const lasts = `${clip} lasts ${seconds(clipMs)}`;
    const slips: string[] = [];
    if (trim && trim.fromMs >= clipMs)
      slips.push(`is trimmed to start at ${seconds(trim.fromMs)}, and ${lasts}. The whole clip plays.`);
    else if (trim?.toMs && trim.toMs > clipMs + ROUNDING_MS)
      slips.push(`is trimmed to end at ${seconds(trim.toMs)}, and ${lasts}. It plays to its end.`);
    if (!loops && atMs > toMs - fromMs + ROUNDING_MS)
      slips.push(
        `shows its options at ${seconds(atMs)}, and its clip plays for ${seconds(toMs - fromMs)}, so the last frame waits. {at} counts from the start of the scene${trim ? ', after the trim' : ''}.`,
      );
    return slips.map((text) => `Passage "${name}" ${text}`);
  });
}
