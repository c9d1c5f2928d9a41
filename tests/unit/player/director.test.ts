import { expect, test } from 'vitest';
import type { Story } from '../../../stories/engine/story';
import { Director, type Reel } from '../../../player/playback/director';
import { lobbyView } from '../../../player/playback/view';
import { SAMPLE, choiceAt, segmentMap, storyOf } from '../../support/media/player-stories';

/** A started film on a reel that seeks in no time, and notes each cut and whether it was cued. */
function started(story: Story = storyOf(SAMPLE.map, SAMPLE.moments), durationMs = 80_000) {
  const cuts: string[] = [];
  let cuedMs = -1;
  const reel = {
    timeMs: 0,
    durationMs,
    paused: true,
    ended: false,
    cutting: false,
    speed: 1,
    play: (): void => void (reel.paused = false),
    pause: (): void => void (reel.paused = true),
    cue: (ms: number): void => void (cuedMs = ms),
    preroll(): void {},
    cutTo(ms: number): void {
      cuts.push(`${ms}${ms === cuedMs ? ' cued' : ''}`);
      reel.timeMs = ms;
    },
  };
  const view = lobbyView();
  const room = { isLate: false };
  const director = new Director(story, reel satisfies Reel, view, () => !room.isLate);
  director.start();
  function run(ms: number): void {
    for (let passed = 0; passed < ms && !reel.paused; passed += 10) {
      reel.timeMs += 10;
      director.tick();
    }
  }
  return { reel, view, director, room, cuts, run };
}

test('options show on time, and an answer is cued and then cut to at the segment’s end', () => {
  const { view, director, cuts, run } = started();
  run(1490);
  expect(view.choice).toBeUndefined();
  run(10);
  expect(view.choice).toMatchObject({ question: 'Which way?', countdown: { remainingMs: 8000 } });
  director.choose(1);
  director.choose(0);
  run(8400);
  expect(cuts).toEqual([]);
  run(100);
  expect(cuts).toEqual(['20000 cued']);
});

test('unanswered, the film takes the defaults, runs on where no cut is needed, and ends in the credits', () => {
  const { view, director, reel, cuts, run } = started();
  run(9600);
  expect(view.choice?.taken).toBe(0);
  run(32_400);
  expect(cuts).toEqual(['30000 cued', '50000 cued', '70000 cued']);
  expect(view).toMatchObject({ phase: 'ended', creditsRolling: true, choicesMade: 2 });
  director.watchCredits();
  expect(view.phase).toBe('playing');
  run(10_000);
  expect([view.phase, view.creditsRolling, reel.paused]).toEqual(['ended', false, true]);
});

test.each([
  [1, '20000'],
  [undefined, '30000 cued'],
])('a choice that is kept open past the end of its segment still takes the answer %s', (given, cut) => {
  const a = [choiceAt(8000, [{ segmentId: 'd' }, { segmentId: 'c' }])];
  const { view, director, room, cuts, run } = started(
    storyOf(segmentMap('a b c d'), { momentsBySegment: { a } }),
  );
  room.isLate = true;
  run(10_300);
  expect([director.isOverdue, view.choicesMade, cuts]).toEqual([true, 0, []]);
  room.isLate = false;
  if (given === undefined) director.tick();
  else director.choose(given);
  expect([director.isOverdue, view.choicesMade, cuts]).toEqual([false, 1, [cut]]);
});

test('going back restores the variables and offers the choice afresh', () => {
  const { view, director, cuts, run } = started();
  run(1500);
  director.choose(1);
  director.skip();
  run(600);
  const firstId = view.choice?.id;
  director.choose(0);
  expect([cuts.at(-1), director.save.place.variables]).toEqual(['30000 cued', { 'persistent.lamp': true }]);
  director.back();
  run(600);
  expect(director.save.place.variables).toEqual({ 'persistent.lamp': false });
  expect(view.choice?.options[0]?.label).toBe('Lamp');
  expect(view.choice?.id).not.toBe(firstId);
});

test('skipping and nudging never pass a choice', () => {
  const { view, director, reel } = started();
  director.nudge(10_000);
  director.skip();
  director.nudge(10_000);
  expect([reel.timeMs, view.canSkip, view.choicesMade]).toEqual([1500, false, 0]);
});

test('the view of a code holds no trace of it', () => {
  const { view, run } = started();
  run(21_000);
  expect(view.choice?.digits).toBe(4);
  expect(JSON.stringify({ ...view.choice, id: '' })).not.toContain('7707');
});

test('a choice that outlasts its segment closes at the cut', () => {
  const a = [choiceAt(8000, [{ segmentId: 'c' }])];
  const { view, cuts, run } = started(storyOf(segmentMap('a b c'), { momentsBySegment: { a } }));
  run(8000);
  expect(view.choice?.countdown.remainingMs).toBeLessThan(2000);
  run(2000);
  expect(cuts).toEqual(['20000 cued']);
});

test('a video that is too short stops the film with the reason, and going back recovers', () => {
  const { view, director, run } = started(undefined, 25_000);
  run(30_000);
  expect(view).toMatchObject({ phase: 'ended', problem: expect.stringContaining('video ends before') });
  director.back();
  expect(view).toMatchObject({ phase: 'playing', problem: '' });
});

test('a film that overruns its ending, late or by a press of Play, is put back on its last frame', () => {
  const { view, director, reel, run } = started(storyOf(segmentMap('a b'), {}));
  run(9000);
  for (const overrunMs of [10_304, 10_001]) {
    Object.assign(reel, { timeMs: overrunMs, paused: false });
    director.tick();
    expect([view.phase, reel.paused, reel.timeMs]).toEqual(['ended', true, 9955]);
  }
});
