import { expect, test, vi } from 'vitest';
import { drawStory, printMap } from '../../../cli/story/map';
import { planStory } from '../../../cli/story/map-graph';
import {
  REAL_FILES,
  SAMPLE,
  assembled,
  choiceAt,
  segmentMap,
  storyAt,
  storyOf,
} from '../../support/media/player-stories';
import { NEEDS_REAL_STORY } from '../../support/outside-files';

function planned(story: Parameters<typeof planStory>[0]) {
  const { sheets, lines, notes } = planStory(story);
  const written = (links: typeof lines) =>
    links
      .map(({ from, name, isConditional }) => `${from.names}${isConditional ? '?' : '>'}${name}`)
      .join(' ');
  return {
    boxes: sheets.flat().map(({ names, kind }) => `${names} ${kind}`),
    lines: written(lines),
    notes: written(notes),
  };
}

test('every way through a story is a line, dashed where it depends on a variable', () => {
  const story = storyOf(SAMPLE.map, SAMPLE.moments);
  expect(planned(story)).toMatchObject({
    lines:
      'hall>stairs hall>lift stairs>door lift>door lift>door door>locked door>poor locked?rich locked>poor poor>credits rich>credits',
    notes: '',
  });
  expect(drawStory(story)).toMatch(/The Cellar: 8 segments, 1 ending.*Which way\?.*>7707</s);
});

test('a story with faults is drawn, with what is missing, unreached or leads back', () => {
  const choices = ['a', 'gone', 'b'].map((segmentId) => ({ text: segmentId, segmentId }));
  const assembly = assembled(segmentMap('a b spare>b'), { momentsBySegment: { a: [choiceAt(0, choices)] } });
  expect(assembly.story && planned(assembly.story)).toEqual({
    boxes: ['a start', 'gone missing', 'b ending', 'spare unreached'],
    lines: 'a>gone a>b spare>b',
    notes: 'a>a',
  });
  const [out, err] = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  expect([printMap(assembly), out.mock.calls.join(), err.mock.calls.join()]).toEqual([
    1,
    expect.stringMatching(/^<svg.*<\/svg>$/s),
    expect.stringContaining('"gone"'),
  ]);
  vi.restoreAllMocks();
});

const chainOf = (length: number) =>
  storyOf(
    segmentMap(
      `${Array.from({ length: length - 1 }, (_, at) => `s${at}>s${at + 1}`).join(' ')} s${length - 1}`,
    ),
    {},
  );

test('5,000 scenes in a row are cut into small sheets, and each link is a line or a note', () => {
  const { sheets, lines, notes } = planStory(chainOf(5000));
  expect([Math.max(...sheets.map(({ length }) => length)), lines.length + notes.length]).toEqual([60, 4999]);
  expect(notes).toHaveLength(sheets.length - 1);
});

test('every scene of a story in sheets is drawn', () => {
  expect(new Set(drawStory(chainOf(600)).match(/>s\d+</g)).size).toBe(600);
});

test('a story past the limit is refused', () => {
  expect(() =>
    drawStory({ ...chainOf(2), segments: new Map(Array.from({ length: 10_001 }, (_, at) => [`${at}`, {}])) }),
  ).toThrow(/10,000/);
});

test('all of Bandersnatch’s segments are on its map', NEEDS_REAL_STORY, () => {
  const story = storyAt(REAL_FILES);
  const words = new Set(drawStory(story).split(/[<>, ]/));
  expect([...story.segments.keys()].filter((id) => !words.has(id))).toEqual([]);
});
