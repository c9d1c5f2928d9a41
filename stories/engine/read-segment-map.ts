import * as v from 'valibot';
import { dig, fields, mapEntries, milliseconds, name, shaped } from './shape';
import { StoryError, type Segment, type SegmentMap } from './story';

const MapFields = v.object({ title: v.optional(v.string()), initialSegment: name, segments: fields });

const SegmentFields = v.object({
  startTimeMs: milliseconds,
  endTimeMs: v.optional(milliseconds),
  defaultNext: v.optional(name),
});

function readSegment(raw: unknown, where: string): Segment {
  const { startTimeMs, endTimeMs, defaultNext } = shaped(SegmentFields, raw, where);
  if (endTimeMs !== undefined && endTimeMs <= startTimeMs)
    throw new StoryError(
      `${where} ends at ${endTimeMs} ms, which is not after its start at ${startTimeMs} ms.`,
    );
  const [storyEnd, credits] = ['storyEnd', 'credits'].map((flag) => dig(raw, flag) === true || undefined);
  return { startMs: startTimeMs, endMs: endTimeMs, defaultNext: defaultNext || undefined, storyEnd, credits };
}

export function readSegmentMap(raw: unknown): SegmentMap {
  const { title, initialSegment, segments } = shaped(MapFields, raw, '');
  return { title, initialSegment, segments: mapEntries(segments, 'segments', readSegment) };
}
