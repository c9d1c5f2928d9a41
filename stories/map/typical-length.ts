/** How long a film usually takes to watch, found by playing it many times with answers picked by chance. */
import { answer, begin, leave, offerAt, type Answer, type Offer, type Place } from '../engine/play';
import { segmentOf, type Story } from '../engine/story';
import { footageLengths, sceneSpan } from '../twine/footage/lengths';
import type { Span } from '../twine/timing';
import type { Work } from '../files/work';

const PLAYS = 101;
/** A play-through that goes round in circles is given up after this many segments. */
const MOST_SEGMENTS = 1000;
/** No vote counts for longer. A room uses all of its time, but a lone viewer does not. */
const VOTE_MS = 15_000;

/** Park and Miller's generator, so that a film's length is the same each time. */
function repeatableChance(): () => number {
  let state = 20_231;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Like a room, it does not give the same answer again while there is another to try. */
function pick({ choice, options }: Offer, given: Set<Answer>, chance: number): Answer {
  const all: Answer[] = choice.code ? [choice.code.sequence, ''] : options.map((_, index) => index);
  const fresh = all.filter((each) => !given.has(each));
  const pool = fresh.length > 0 ? fresh : all;
  const picked = pool[Math.floor(chance * pool.length)] ?? null;
  given.add(picked);
  return picked;
}

/** One play-through, up to the end screen, or to the first choice after an ending. */
function playedMs(story: Story, spanOf: (segment: string) => Span, chance: () => number): number {
  const answers = new Map<unknown, Set<Answer>>();
  let [totalMs, hasEnded] = [0, false];
  let place: Place | undefined = begin(story);
  for (let count = 0; place && count < MOST_SEGMENTS; count++) {
    const { originMs, endMs } = spanOf(place.segment);
    hasEnded ||= !!segmentOf(story, place.segment).storyEnd;
    let votedMs = originMs;
    for (let offer; (offer = offerAt(story, place));) {
      const { choice } = offer;
      if (hasEnded) return totalMs + Math.max(0, choice.showMs - originMs);
      const given = answers.get(choice) ?? new Set();
      answers.set(choice, given);
      place = answer(story, place, pick(offer, given, chance()));
      votedMs = Math.min(choice.hideMs, choice.showMs + VOTE_MS);
    }
    if (place.endScreenMs !== undefined) return totalMs + place.endScreenMs - originMs;
    totalMs += (place.cutsNow ? votedMs : Math.max(votedMs, endMs)) - originMs;
    place = leave(story, place);
  }
  return totalMs;
}

async function spansOf(work: Work, story: Story): Promise<(segment: string) => Span> {
  const scenes = work.kind === 'twine-film' ? [...work.film.scenes.values()] : [];
  const sources = new Map(work.items.map(({ source }) => [source.path, source]));
  const lengths = await footageLengths(scenes, (path) => sources.get(path));
  const spans = new Map(scenes.map((scene) => [scene.name, sceneSpan(scene, lengths)]));
  return (id) => {
    const { startMs, endMs = startMs } = segmentOf(story, id);
    return spans.get(id) ?? { originMs: startMs, endMs };
  };
}

/** The median, with the time to vote. Undefined for anything but a film without faults. */
export async function typicalLengthMs(work: Work): Promise<number | undefined> {
  if (work.kind !== 'twine-film' && work.kind !== 'netflix-film') return undefined;
  const { story, faults } = work.film;
  if (!story || faults.length > 0) return undefined;
  const [spanOf, chance] = [await spansOf(work, story), repeatableChance()];
  const plays = Array.from({ length: PLAYS }, () => Math.round(playedMs(story, spanOf, chance)));
  return plays.sort((a, b) => a - b)[(PLAYS - 1) / 2];
}
