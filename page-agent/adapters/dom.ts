// What adapters have in common.
import type { FoundOption } from './adapter';

export const all = (root: ParentNode, selector: string): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

/** Like `all`, for several roots, which may match too. */
export const within = (roots: HTMLElement[], selector: string): HTMLElement[] =>
  roots.flatMap((root) => [...(root.matches(selector) ? [root] : []), ...all(root, selector)]);

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

export const textOf = (element: Element | null | undefined): string => element?.textContent?.trim() ?? '';

export const isVisible = (element: Element): boolean =>
  // An image map's area has no box of its own.
  ((element.localName === 'area' && element.closest('map')?.parentElement) || element).checkVisibility({
    checkOpacity: true,
    checkVisibilityCSS: true,
  });

export const isUsable = (element: Element): boolean =>
  !element.closest(':disabled, [aria-disabled="true"], [inert]') && isVisible(element);

export const backgroundOf = (element: HTMLElement | null): string | undefined =>
  /url\((["']?)(.+?)\1\)/.exec(element?.style.backgroundImage ?? '')?.[2];

/** An option as most players write it: its text, or else a picture with a description. */
export function optionOf(element: HTMLElement): FoundOption {
  const picture = element instanceof HTMLImageElement ? element : element.querySelector('img');
  const shown =
    element instanceof HTMLInputElement
      ? (element.labels?.[0]?.innerText ?? element.value)
      : (element.innerText ?? textOf(element));
  // An icon font's characters mean nothing on a phone.
  const text = shown.replace(/\p{Co}/gu, '').trim();
  const described =
    element.ariaLabel || element.getAttribute('alt') || picture?.alt || picture?.title || element.title;
  const label = hasWords(text) ? text : described || text;
  const image = picture?.src || element.querySelector('video')?.poster || backgroundOf(element);
  return { element, label, image };
}

export const optionsIn = (root: ParentNode, selector: string): FoundOption[] =>
  all(root, selector).map(optionOf);

export function largestVideo(root: ParentNode): HTMLVideoElement | undefined {
  const videos = [...root.querySelectorAll('video')];
  if (videos.length < 2) return videos[0];
  const area = (video: HTMLVideoElement): number =>
    isVisible(video) ? video.offsetWidth * video.offsetHeight : 0;
  return videos.sort((a, b) => area(b) - area(a))[0];
}
