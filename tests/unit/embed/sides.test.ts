// What the worker takes from the page's agent and from a dropped story's, and what it tells them.
import { expect, test } from 'vitest';
import { Sides } from '../../../embed/worker/sides';
import { redrawing } from '../../../party/screens/redraw';
import { VirtualWorld } from '../../support/virtual/virtual-world';

const HELD = { active: true, guard: true, hold: true };

function connected() {
  const seen = { titles: [], hints: [], refused: 0 };
  const sides = new Sides(new VirtualWorld(), {
    page: (page) => seen.titles.push(page?.title),
    hint: ({ hint }) => seen.hints.push(hint),
    refused: () => seen.refused++,
  });
  function side(name) {
    const port = { got: [], closed: false, onmessage: null };
    Object.assign(port, { postMessage: (each) => port.got.push(each), close: () => (port.closed = true) });
    sides.connect(name, port);
    const say = (data) => port.onmessage({ data });
    const page = { state: 'playing', playback: null, choice: null, step: null };
    return Object.assign(port, { say, report: (title) => say({ fresh: true, page: { ...page, title } }) });
  }
  return { sides, seen, page: side('page'), story: side('story') };
}

test('a dropped story is followed before the page around it, until it goes', () => {
  const { sides, seen, page, story } = connected();
  page.report('Player');
  story.report('Story');
  page.report('Player again');
  sides.connect('story', undefined);
  page.say({ type: 'gone' });
  expect(seen.titles).toEqual(['Player', 'Story', 'Story', 'Player again', undefined]);
  expect([story.closed, sides.hasStoryFrame]).toEqual([true, false]);
});

test('only the followed side is held and clicked, and orders are not repeated', () => {
  const { sides, page, story } = connected();
  page.report('Player');
  story.report('Story');
  for (const orders of [HELD, undefined, HELD]) sides.order(orders);
  sides.perform({ type: 'click', key: 'k', pick: '0' });
  sides.teach();
  expect(page.got).toEqual([{ type: 'orders', active: true, guard: false, hold: false }]);
  expect(story.got.map(({ type }) => type)).toEqual(['orders', 'click', 'teach']);
  expect(story.got[0]).toMatchObject(HELD);
});

test('anything but a report, a known hint or a goodbye is refused, and changes nothing', () => {
  const { seen, story } = connected();
  const bad = [null, 'gone', { type: 'hint', hint: '<b>' }, { type: 'command' }, { page: { title: 5 } }];
  for (const message of [...bad, { type: 'hint', hint: 'clickAgain' }]) story.say(message);
  expect(seen).toEqual({ titles: [], hints: ['clickAgain'], refused: bad.length });
});

test('many changes are drawn once, soon after the first, and the next drawing keeps its distance', async () => {
  const world = new VirtualWorld();
  const [start, drawn] = [world.now(), []];
  const redraw = redrawing(world, (now) => drawn.push(now - start));
  for (let ms = 0; ms < 100; ms += 5) {
    redraw();
    await world.pass(5);
  }
  await world.pass(1000);
  expect(drawn).toEqual([16, 96]);
});
