/** Matroska scatters subtitles among the frames. They are gathered from the clusters near the time asked for. */
import { addCue, type Subtitles } from '../subtitles/cue';
import { loadEntitiesForCues } from '../subtitles/entities';
import { buffered, unsigned, type Readable } from './bytes';
import type { CueReader, Track } from './container';
import { ID, child, children, elementAt, headerIn, numberIn, variable, type Element } from './ebml';
import { unpacker, type Unpack } from './matroska-text';

export interface Layout {
  file: Readable;
  /** Where the index's positions count from. */
  base: number;
  firstCluster: number;
  tickMs: number;
  readIndex(): Promise<Uint8Array | undefined>;
}

/** A time and the cluster that holds it. `untilMs` is set where the index says how long one of our cues lasts. */
interface Mark {
  ms: number;
  at: number;
  untilMs?: number;
}

const BUFFER_BYTES = 512 * 1024;
/** A cue that began this long before a time may still be showing. Longer ones are found by the index. */
const LOOK_BACK_MS = 15_000;
/** A block's time is a 16-bit count of ticks from its cluster's. */
const MAX_CLUSTER_TICKS = 2 ** 15;
/** In a file with no index, a cluster's position is remembered this often, to shorten later searches. */
const MARK_EVERY_MS = 60_000;
const UNTIMED_CUE_MS = 4000;
const BLOCK_HEAD_BYTES = 24;
/** Entries of the index. A long film has one for each second or two. */
const MAX_MARKS = 200_000;
/** Each long cue that is still showing costs a search of its own. */
const MAX_LONG_CUES = 32;
const MAX_NUMBER_BYTES = 8;

class Gatherer {
  private readonly file: Readable;
  private marks?: Mark[];
  /** By position: the clusters already gathered from. */
  private readonly done = new Map<number, { ms: number; end: number }>();

  constructor(
    private readonly trackId: number,
    private readonly unpack: Unpack,
    private readonly layout: Layout,
  ) {
    this.file = buffered(layout.file, BUFFER_BYTES);
  }

  async between(fromMs: number, toMs: number): Promise<Subtitles> {
    const found: Subtitles = { cues: [], unreadable: 0 };
    const marks = (this.marks ??= await this.readMarks());
    const showing = marks.filter(({ ms, untilMs = 0 }) => ms < fromMs - LOOK_BACK_MS && untilMs > fromMs);
    for (const ms of [...new Set(showing.map((mark) => mark.ms))].slice(-MAX_LONG_CUES))
      await this.walk(marks, ms, ms, found);
    await this.walk(marks, fromMs - LOOK_BACK_MS, toMs, found);
    await loadEntitiesForCues(found.cues);
    return found;
  }

  private async readMarks(): Promise<Mark[]> {
    const { base, tickMs } = this.layout;
    const marks: Mark[] = [];
    for (const point of children(await this.layout.readIndex(), ID.cuePoint, MAX_MARKS)) {
      const ms = (numberIn(point, ID.cueTime) ?? 0) * tickMs;
      for (const place of children(point, ID.cueTrackPositions, MAX_MARKS - marks.length)) {
        const ticks = numberIn(place, ID.cueTrack) === this.trackId && numberIn(place, ID.cueDuration);
        const at = base + (numberIn(place, ID.cueClusterPosition) ?? 0);
        marks.push({ ms, at, untilMs: ticks ? ms + ticks * tickMs : undefined });
      }
    }
    return marks;
  }

  private async walk(marks: Mark[], fromMs: number, toMs: number, found: Subtitles): Promise<void> {
    const { file, firstCluster, tickMs } = this.layout;
    let at = marks.reduce((last, mark) => (mark.ms <= fromMs ? Math.max(last, mark.at) : last), firstCluster);
    let reached: Mark | undefined;
    while (at < file.size) {
      let cluster = this.done.get(at);
      if (!cluster) {
        // Clusters that are passed over cost one small read each.
        const head = buffered(file, 64);
        const element = await elementAt(head, at);
        if (!element) return void found.unreadable++;
        if (element.id !== ID.cluster) {
          at = element.end;
          continue;
        }
        const ms = await this.timeOf(head, element);
        if (ms > toMs) break;
        const isFar = ms + MAX_CLUSTER_TICKS * tickMs < fromMs && element.end !== Infinity;
        cluster = { ms, end: isFar ? element.end : await this.gather(element, ms, found) };
        if (!isFar) this.done.set(at, cluster);
        if (isFar && ms > (reached?.ms ?? 0) + MARK_EVERY_MS) marks.push((reached = { ms, at }));
      }
      if (cluster.ms > toMs) break;
      at = cluster.end;
    }
  }

  /** The time comes first in a cluster, or after a checksum. */
  private async timeOf(file: Readable, cluster: Element): Promise<number> {
    let element = await elementAt(file, cluster.start);
    while (element && element.id !== ID.timestamp && element.end < cluster.end)
      element = await elementAt(file, element.end);
    if (!element || element.end - element.start > MAX_NUMBER_BYTES) return 0;
    return unsigned(await file.read(element.start, element.end)) * this.layout.tickMs;
  }

  /** Returns where the cluster ends. */
  private async gather(cluster: Element, clusterMs: number, found: Subtitles): Promise<number> {
    for (let at = cluster.start; at < Math.min(cluster.end, this.file.size);) {
      const element = await elementAt(this.file, at);
      if (element?.id === ID.cluster) return at;
      if (!element || element.end > cluster.end) {
        found.unreadable++;
        break;
      }
      if (element.id === ID.simpleBlock || element.id === ID.blockGroup)
        await this.take(element, clusterMs, found);
      at = element.end;
    }
    return cluster.end;
  }

  private async take({ id, start, end }: Element, clusterMs: number, found: Subtitles): Promise<void> {
    const head = await this.file.read(start, Math.min(end, start + BLOCK_HEAD_BYTES));
    const first = id === ID.blockGroup ? headerIn(head, 0) : { id: ID.block, start: 0 };
    if (first?.id === ID.block && variable(head, first.start).value !== this.trackId) return;

    const whole = await this.file.read(start, end);
    const group = id === ID.blockGroup ? whole : undefined;
    const block = (group ? child(group, ID.block) : whole) ?? new Uint8Array();
    const track = variable(block, 0);
    if (track.value !== this.trackId) return;
    const { tickMs } = this.layout;
    const startMs = clusterMs + ((unsigned(block, track.length, 2) << 16) >> 16) * tickMs;
    const lengthMs = (numberIn(group, ID.blockDuration) ?? 0) * tickMs || UNTIMED_CUE_MS;
    const text = await this.unpack(block.subarray(track.length + 3)).catch(() => undefined);
    if (text === undefined) found.unreadable++;
    else addCue(found, startMs, startMs + lengthMs, text);
  }
}

/** Undefined for a track that holds no text. */
export function cueReaderFor(track: Track, entry: Uint8Array, layout: Layout): (() => CueReader) | undefined {
  const unpack = unpacker(track, entry);
  if (!unpack) return undefined;
  return () => {
    const gatherer = new Gatherer(track.id, unpack, layout);
    return (fromMs, toMs) => gatherer.between(fromMs, toMs);
  };
}
