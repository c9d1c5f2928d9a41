// The real director and deck, on video elements whose clock the test sets.
import { afterEach, expect, test, vi } from 'vitest';
import { Director } from '../../../player/playback/director';
import { lobbyView } from '../../../player/playback/view';
import { Deck } from '../../../player/video/deck';
import { choiceAt, segmentMap, storyOf } from '../../support/media/player-stories';

afterEach(() => vi.unstubAllGlobals());

class Video extends EventTarget {
  currentTime = 0;
  duration = 100;
  paused = true;
  playbackRate = 1;
  readyState = 4;
  volume = 1;
  play = async () => void (this.paused = false);
  pause = () => void (this.paused = true);
  toggleAttribute() {}
  animate = () => ({ cancel() {} });
}

/** The default lies further on in the file and needs a cut. `near` follows the hall directly, and needs none. */
function playHall(outline: string) {
  const videos: Video[] = [];
  vi.stubGlobal('document', { createElement: () => new Video() });
  vi.stubGlobal('HTMLMediaElement', { HAVE_CURRENT_DATA: 2, HAVE_FUTURE_DATA: 3 });
  const stage = { append: (...added: Video[]) => videos.push(...added) };
  const deck = new Deck(stage as unknown as HTMLElement, 'film.mp4');
  const options = ['far', 'near'].map((segmentId) => ({ text: segmentId, segmentId }));
  const story = storyOf(segmentMap(outline), { momentsBySegment: { hall: [choiceAt(7000, options)] } });
  const director = new Director(story, deck, lobbyView());
  director.start();
  return {
    videos,
    director,
    volumesPlaying: () => videos.filter(({ paused }) => !paused).map(({ volume }) => volume),
    tick() {
      director.tick();
      deck.expect(director.ahead, performance.now());
    },
  };
}

test.each([
  { when: 'before', seconds: 9.94, then: 'an ending', outline: 'hall near other far' },
  { when: 'after', seconds: 9.96, then: 'an ending', outline: 'hall near other far' },
  { when: 'after', seconds: 9.96, then: 'the default’s scene', outline: 'hall near>far other far' },
  { when: 'after', seconds: 9.96, then: 'another cut', outline: 'hall near>last other far last' },
])(
  'an answer just $when a cut was due calls it off, and only its own scene is heard, with $then to follow',
  ({ seconds, outline }) => {
    const { videos, director, volumesPlaying, tick } = playHall(outline);
    videos[0].currentTime = 9.92;
    tick();
    expect(volumesPlaying()).toEqual([0.0001, 1]);

    videos[0].currentTime = seconds;
    director.choose(1);
    tick();
    expect([volumesPlaying(), videos[0].paused]).toEqual([[1], false]);
  },
);
