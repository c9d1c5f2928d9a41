// WebKit lets an element play with sound only if that very element was handled during a click or a key press. Cuts
// come long after the last one, so each click handles every element there is, and clips take turns on a few of them.

/** The clip on screen, the one before it, three that wait, the music, and one to spare. */
const CLIPS_AT_ONCE = 7;

const spares: HTMLVideoElement[] = [];

function allowSound(): void {
  while (spares.length < CLIPS_AT_ONCE) spares.push(document.createElement('video'));
  // Playing videos are skipped: each is either allowed already, or muted, and unmuting that could pause it.
  for (const video of [...document.querySelectorAll('video'), ...spares].filter(({ paused }) => paused)) {
    // Changing this counts as handling it, and changing it back leaves nothing to hear.
    video.muted = !video.muted;
    video.muted = !video.muted;
  }
}

/** Listens after the page's own handlers, which may have just made the film's elements. */
export function allowSoundAtEachGesture(): void {
  for (const type of ['click', 'keydown']) addEventListener(type, allowSound);
}

/** An empty element that WebKit will let play with sound, if there is one. */
export const takeSpare = (): HTMLVideoElement | undefined => spares.pop();

/** Returns an element for reuse. It must be unloaded, with none of its listeners left. */
export function giveBack(video: HTMLVideoElement): void {
  video.className = '';
  if (spares.length < CLIPS_AT_ONCE) spares.push(video);
}
