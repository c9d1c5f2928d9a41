// Why a title will not play in this browser. Such a title is listed with its cause, and is not put to the vote.
import { ref, shallowReactive, type Ref } from 'vue';
import { storyLengthMs } from '../../stories/engine/story';
import { problemsOf } from '../../stories/files/describe';
import { itemsOf } from '../../stories/files/identify';
import { baseName } from '../../stories/files/names';
import type { Title } from '../../stories/files/recognise';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import { SCENES_LOOKED_AT, looksPlayable } from '../clips/warnings';
import { chooseVideo } from '../video/choose';
import { probeHeaders, probeOf, type Probe } from '../video/probe';
import { fatalFault } from '../video/warnings';

const TITLES_AT_ONCE = 3;
/** To reach the headers of a compressed video, all that lies before them must be unpacked. */
const LARGEST_PACKED_BYTES = 64 * 1024 * 1024;

/** A video in an archive has no address yet, so only its headers can be examined. */
async function examine(video: Source): Promise<Probe> {
  if (!video.unpack) return probeOf(video);
  return probeHeaders(video.size <= LARGEST_PACKED_BYTES ? video : undefined);
}

async function faultInFootage(work: Work): Promise<string | undefined> {
  const videos = itemsOf(work.items, 'video').map(({ source }) => source);
  if (videos.some(({ isRemote }) => isRemote)) return undefined;
  if (work.kind === 'netflix-film' && work.film.story) {
    const storyMs = storyLengthMs(work.film.story);
    const video = await chooseVideo(videos, storyMs, examine);
    return video && fatalFault(baseName(video.path), await examine(video), storyMs);
  }
  if (work.kind !== 'twine-film') return undefined;
  const scenes = [...work.film.scenes.values()].slice(0, SCENES_LOOKED_AT);
  const paths = new Set(scenes.map(({ clip }) => clip));
  for (const [index, clip] of videos.filter(({ path }) => paths.has(path)).entries()) {
    // Opening a clip is slow, so after the first only those with suspect headers are opened.
    if (index > 0 && !clip.unpack && (await looksPlayable(clip))) continue;
    const fault = fatalFault(baseName(clip.path), await examine(clip));
    if (fault) return fault;
  }
  return undefined;
}

export interface ShelfFaults {
  byTitle: ReadonlyMap<Title, string>;
  /** True until every title's footage has been examined. */
  isChecking: Readonly<Ref<boolean>>;
}

function check(titles: readonly Title[]): ShelfFaults {
  const byTitle = shallowReactive(new Map<Title, string>());
  const isChecking = ref(true);
  const waiting: Title[] = [];
  for (const title of titles) {
    const [problem] = problemsOf(title.work);
    if (problem) byTitle.set(title, problem);
    else waiting.push(title);
  }
  async function work(): Promise<void> {
    for (let title; (title = waiting.shift());) {
      const fault = await faultInFootage(title.work).catch(String);
      if (fault) byTitle.set(title, fault);
    }
  }
  void Promise.all(Array.from({ length: TITLES_AT_ONCE }, work)).then(() => (isChecking.value = false));
  return { byTitle, isChecking };
}

const checked = new WeakMap<readonly Title[], ShelfFaults>();

/** A shelf is checked once, however often it is returned to. */
export function faultsOn(titles: readonly Title[]): ShelfFaults {
  const faults = checked.get(titles) ?? check(titles);
  checked.set(titles, faults);
  return faults;
}
