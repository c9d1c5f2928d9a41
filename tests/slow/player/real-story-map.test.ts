// Skipped where the story files are not beside the checkout.
import { expect, test } from 'vitest';
import { nameOf } from '../../../player/map/chart';
import { destinationsOf } from '../../../player/map/destinations';
import { endingsOf } from '../../../stories/map/endings';
import { seededRandom } from '../../support/virtual/virtual-world';
import { REAL_FILES, storyAt } from '../../support/media/player-stories';
import { cardsOn, playAtRandom, sitting } from '../../support/virtual/sitting';
import { NEEDS_REAL_STORY } from '../../support/outside-files';

test(
  'Bandersnatch has ten endings that can all be found, and a vote that reaches every choice',
  NEEDS_REAL_STORY,
  async () => {
    const story = storyAt(REAL_FILES);
    expect([...endingsOf(story)].sort().join(' ')).toBe('7J 7K 7L 8D 8JA 8K 8M 8Q 8S 8V');
    const [viewer, random] = [sitting(story), seededRandom(1)];
    for (let go = 0; go < 60; go++) {
      const places = go % 3 ? destinationsOf(viewer.chart()).flat() : [];
      viewer.director.start(places[Math.floor(random() * places.length)]?.card.save);
      await playAtRandom(viewer, random, '20541');
    }
    const chart = viewer.chart();
    expect(chart.endings).toEqual({ found: 10, total: 10 });
    expect(chart.cards.filter((card) => nameOf(card) === 'Which Tape?')).toHaveLength(1);
    expect(cardsOn(chart).join()).not.toContain('20541');
    expect(new Set(destinationsOf(chart).flatMap((page) => page.map(({ card }) => card))).size).toBe(
      chart.cards.length - 10,
    );
  },
);
