// A picture for a title on the shelf: its cover, or else a frame from its opening, which gives nothing away.
import { asFiles } from '../files/unpack';
import { best } from '../../stories/files/best';
import { itemsOf } from '../../stories/files/identify';
import { areNamesakes, isArchiveName, stemOf } from '../../stories/files/names';
import type { Title } from '../../stories/files/recognise';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import { unload } from '../video/element';

const COVER = /\b(cover|poster|backdrop|folder|thumb|thumbnail|title|boxart|banner)\b/i;
const FRAME_WIDTH = 480;
const PATIENCE_MS = 5000;
/** Far enough in to be past a fade from black. */
const FRAME_AT_SECONDS = 5;

function coverOf({ path, work }: Title): Source | undefined {
  const covers = itemsOf(work.items, 'picture')
    .map(({ source }) => source)
    .filter(
      (source) => areNamesakes(source.path, path) || COVER.test(stemOf(source.path).replaceAll('_', ' ')),
    );
  return best(covers, (cover) => [areNamesakes(cover.path, path), -cover.path.split('/').length]);
}

/** The first scene's still or clip, or the one video. */
function openingOf(work: Work): { source?: Source; seconds: number } {
  const at = (path?: string): Source | undefined =>
    work.items.find(({ source }) => source.path === path)?.source;
  if (work.kind === 'netflix-film') {
    const { segments, initialSegment = '' } = work.film.story ?? {};
    const source = best(itemsOf(work.items, 'video'), (video) => [video.source.size])?.source;
    return { source, seconds: (segments?.get(initialSegment)?.startMs ?? 0) / 1000 };
  }
  const scenes = work.kind === 'nothing' ? [] : [...(work.film?.scenes.values() ?? [])];
  const scene = scenes.find(({ still, clip }) => still ?? clip);
  return { source: at(scene?.still ?? scene?.clip), seconds: 0 };
}

async function frameOf(url: string, seconds: number): Promise<string | undefined> {
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    preload: 'metadata',
    src: url,
  });
  const hasFrame = await new Promise<boolean>((resolve) => {
    video.onloadedmetadata = () =>
      (video.currentTime = seconds + Math.min(FRAME_AT_SECONDS, video.duration / 2));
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
  const { source: opening, seconds } = openingOf(title.work);
  const source = coverOf(title) ?? opening;
  if (!source) return undefined;
  if (itemsOf(title.work.items, 'picture').some((picture) => picture.source === source))
    return (source.unpack ? (await asFiles([source]))[0] : source)?.url();
  // A video in an archive is not unpacked for one frame.
  return source.path.split('/').some(isArchiveName) ? undefined : frameOf(source.url(), seconds);
}

const posters = new WeakMap<Title, Promise<string | undefined>>();
let latest: Promise<string | undefined> = Promise.resolve(undefined);

/** An address for an <img>. Posters are made one at a time, since each may open a video. */
export function posterOf(title: Title): Promise<string | undefined> {
  const poster = posters.get(title) ?? (latest = latest.then(() => find(title)).catch(() => undefined));
  posters.set(title, poster);
  return poster;
}
