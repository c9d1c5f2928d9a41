// What counts as an ending: the first of a run of segments that the story flags as its end, or else the last
// segment before the credits or the end screen. An ending that has a name always counts. A flagged ending may lead back into the story.
import type { Story } from '../engine/story';
import { successorsOf } from './outline';

const isCredits = (story: Story, id: string): boolean => story.segments.get(id)?.credits === true;
const isFlagged = (story: Story, id?: string): boolean =>
  id !== undefined && story.segments.get(id)?.storyEnd === true;

const groupIndexes = new WeakMap<Story, Map<string, Set<string>>>();

/** The groups that list each segment. It is worked out once for a story. */
function groupsBySegment(story: Story): Map<string, Set<string>> {
  const known = groupIndexes.get(story);
  if (known) return known;
  const index = new Map<string, Set<string>>();
  for (const [group, members] of story.groups)
    for (const member of members)
      if ('segment' in member)
        index.set(member.segment, (index.get(member.segment) ?? new Set<string>()).add(group));
  groupIndexes.set(story, index);
  return index;
}

/** Returns `8Q` for `8Qa` if they are two cuts of one scene: equally long, and in one group. Otherwise returns the id. */
function firstCutOf(story: Story, id: string): string {
  const stem = id.replace(/[a-z]$/, '');
  if (stem === id || story.hasNames) return id;
  const [own = NaN, other = NaN] = [id, stem].map((each) => {
    const segment = story.segments.get(each);
    return segment && (segment.endMs ?? NaN) - segment.startMs;
  });
  const groups = groupsBySegment(story);
  const shareGroup = [...(groups.get(id) ?? [])].some((group) => groups.get(stem)?.has(group));
  return shareGroup && Math.abs(own - other) < 1000 ? stem : id;
}

/** What a segment is counted as, if it is an ending. */
export const endingIdOf = (story: Story, id: string): string =>
  story.segments.get(id)?.ending ?? firstCutOf(story, id);

/** The ending reached by going from one segment to the next, if any. Omit `from` for the start, and `to` for the end screen. */
export function endingBetween(story: Story, from?: string, to?: string): string | undefined {
  const named = to === undefined ? undefined : story.segments.get(to)?.ending;
  if (named !== undefined) return named;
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
