// A picture for a title on the shelf: its cover, or else a frame from its opening, which gives nothing away.
import { asFiles } from '../files/unpack';
import { itemsOf } from '../../stories/files/identify';
import { isArchiveName } from '../../stories/files/names';
import type { Title } from '../../stories/files/recognise';
import { likelyCoverOf, openingOf, type Stretch } from '../../stories/published/cover';
import { unload } from '../video/element';

const FRAME_WIDTH = 480;
const PATIENCE_MS = 5000;
/** Far enough in to be past a fade from black. */
const FRAME_AT_SECONDS = 5;

async function frameOf(url: string, { from, to }: Stretch): Promise<string | undefined> {
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    preload: 'metadata',
    src: url,
  });
  const hasFrame = await new Promise<boolean>((resolve) => {
    video.onloadedmetadata = () =>
      (video.currentTime = from + Math.min(FRAME_AT_SECONDS, (Math.min(to, video.duration) - from) / 2));
    video.onseeked = () => resolve(video.videoWidth > 0);
    video.onerror = () => resolve(false);
    setTimeout(() => resolve(false), PATIENCE_MS);
  });
  const canvas = document.createElement('canvas');
  if (hasFrame) {
    Object.assign(canvas, {
      width: FRAME_WIDTH,
      height: (FRAME_WIDTH * video.videoHeight) / video.videoWidth,
    });
    canvas.getContext('2d')?.drawImage(video, 0, 0, canvas.width, canvas.height);
  }
  unload(video);
  return hasFrame ? canvas.toDataURL('image/jpeg') : undefined;
}

async function find(title: Title): Promise<string | undefined> {
  const { source: opening, stretch } = openingOf(title.work);
  const source = likelyCoverOf(title) ?? opening;
  if (!source) return undefined;
  if (itemsOf(title.work.items, 'picture').some((picture) => picture.source === source))
    return (source.unpack ? (await asFiles([source]))[0] : source)?.url();
  // A video in an archive is not unpacked for one frame.
  return source.path.split('/').some(isArchiveName) ? undefined : frameOf(source.url(), stretch);
}

const posters = new WeakMap<Title, Promise<string | undefined>>();
let latest: Promise<string | undefined> = Promise.resolve(undefined);

/** An address for an <img>. Posters are made one at a time, since each may open a video. */
export function posterOf(title: Title): Promise<string | undefined> {
  const poster = posters.get(title) ?? (latest = latest.then(() => find(title)).catch(() => undefined));
  posters.set(title, poster);
  return poster;
}
