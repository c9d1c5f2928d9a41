// What counts as an ending: the first of a run of segments that the story flags as its end, or else the last
// segment before the credits or the end screen. A flagged ending may lead back into the story.
import type { Story } from '../engine/story';
import { successorsOf } from './outline';

const isCredits = (story: Story, id: string): boolean => story.segments.get(id)?.credits === true;
const isFlagged = (story: Story, id?: string): boolean =>
  id !== undefined && story.segments.get(id)?.storyEnd === true;

/** Returns `8Q` for `8Qa` if they are two cuts of one scene: equally long, and in one group. Otherwise returns the id. */
export function firstCutOf(story: Story, id: string): string {
  const stem = id.replace(/[a-z]$/, '');
  if (stem === id || story.hasNames) return id;
  const [own = NaN, other = NaN] = [id, stem].map((each) => {
    const segment = story.segments.get(each);
    return segment && (segment.endMs ?? NaN) - segment.startMs;
  });
  const shareGroup = [...story.groups.values()].some((members) =>
    [id, stem].every((each) => members.some((member) => 'segment' in member && member.segment === each)),
  );
  return shareGroup && Math.abs(own - other) < 1000 ? stem : id;
}

/** The ending reached by going from one segment to the next, if any. Omit `from` for the start, and `to` for the end screen. */
export function endingBetween(story: Story, from?: string, to?: string): string | undefined {
  if (from !== undefined && (isFlagged(story, from) || isCredits(story, from))) return undefined;
  const ending = to === undefined || isCredits(story, to) ? from : isFlagged(story, to) ? to : undefined;
  return ending === undefined ? undefined : firstCutOf(story, ending);
}

/** Every ending that some way leads to, whatever its conditions. */
export function endingsOf(story: Story): Set<string> {
  const endings = [endingBetween(story, undefined, story.initialSegment)];
  const reached = new Set([story.initialSegment]);
  for (const from of reached) {
    const next = [...successorsOf(story, from)].filter((to) => story.segments.has(to));
    const stops = next.length === 0 || story.moments.get(from)?.some((moment) => moment.showsEndScreen);
    if (stops) endings.push(endingBetween(story, from));
    for (const to of stops && !story.moments.get(from)?.some((moment) => moment.choice) ? [] : next) {
      endings.push(endingBetween(story, from, to));
      reached.add(to);
    }
  }
  return new Set(endings.filter((ending) => ending !== undefined));
}
