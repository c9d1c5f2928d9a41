// The community Bandersnatch player, mohetios/BandersnatchInteractive.
import type { Adapter } from './adapter';
import { all, backgroundOf, textOf } from './dom';

interface Sample {
  width: number;
  ms: number;
}

/** The bar's width, with the video's time when it was set. A later look would pair it with the wrong time. */
const latest = new WeakMap<HTMLElement, Sample>();

function sampleOf(progress: HTMLElement, video: HTMLVideoElement): Sample {
  const known = latest.get(progress);
  if (known) return known;
  const take = (): Sample => ({ width: parseFloat(progress.style.width) || 0, ms: video.currentTime * 1000 });
  const sample = take();
  latest.set(progress, sample);
  new MutationObserver(() => Object.assign(sample, take())).observe(progress, { attributeFilter: ['style'] });
  return sample;
}

/** The player states no duration, so it is worked out from how fast the bar shrinks against the video. */
const bars = new WeakMap<Element, { width: number; first?: Sample; endMs?: number }>();

function endOfBar(choice: Element, { width, ms }: Sample): number | undefined {
  // The width found on arrival is left over from before, so only changes count.
  const bar = bars.get(choice) ?? { width };
  bars.set(choice, bar);
  if (width !== bar.width && width > 0) {
    bar.first ??= { width, ms };
    const slope = (ms - bar.first.ms) / (bar.first.width - width);
    if (Math.abs(ms - bar.first.ms) > 150 && slope > 0) bar.endMs = ms + width * slope;
  }
  bar.width = width;
  return bar.endMs;
}

export const community: Adapter = {
  root: '#wrapper-video',
  read(root) {
    const list = root.querySelector('#choices');
    const video = root.querySelector('video');
    const progress = root.querySelector<HTMLElement>('#progress');
    if (!list || !video || !progress) return undefined;
    const keys = all(list, '.buttonCodeNumber');
    const blanks = all(list, '.inputField').filter((field) => textOf(field) === '-').length;
    const options = (keys.length > 0 ? keys : all(list, 'li a[href^="javascript:choice("]')).map(
      (element) => ({
        element,
        label: textOf(element).replace(/^\[(.*)\]$/s, '$1'),
        image: backgroundOf(element),
      }),
    );
    const first = options[0]?.element;
    return {
      title: 'Bandersnatch',
      video,
      choice: first && {
        options,
        timing: 'film',
        question: textOf(root.querySelector('#choiceCaption')),
        digits: keys.length > 0 ? blanks : undefined,
        made: keys.length > 0 && blanks === 0,
        endsAtMs: endOfBar(first, sampleOf(progress, video)),
      },
    };
  },
};
