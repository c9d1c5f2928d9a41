// YouTube's end screens. Channel and website cards are not ways on.
import type { Adapter } from './adapter';
import { all, backgroundOf, largestVideo, textOf } from './dom';

export const youtube: Adapter = {
  root: '.html5-video-player, .ytp-ce-element',
  read() {
    const cards = all(document, '.ytp-ce-element.ytp-ce-element-show:is(.ytp-ce-video, .ytp-ce-playlist)');
    const options = cards.map((element) => ({
      element,
      label: textOf(element.querySelector('.ytp-ce-video-title, .ytp-ce-playlist-title')),
      image: backgroundOf(element.querySelector('.ytp-ce-covering-image')),
    }));
    return { video: largestVideo(document), choice: { options, timing: 'runs-on' } };
  },
  press: (card) => card.querySelector<HTMLElement>('a.ytp-ce-covering-overlay')?.click(),
};
