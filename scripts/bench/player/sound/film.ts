import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchFolder } from '../../../../tests/support/cleanup';
import { generatedVideo } from '../../../../tests/support/media/video';

export const CUTS = 100;

/** The film repeats this stretch, which is a whole number of frames in the picture and in both codecs. */
export const SLOT_MS = 1600;
const SLOTS_IN_LOOP = 10;
const SLOTS = 11_710;
/** A slot's first part can be a segment. It has a hum on the left, and one beep with one flash. */
const SEGMENT_MS = 720;
const BEEP = { atMs: 320, lengthMs: 80 };
/** The last segment plays the last two minutes straight through. */
export const FINALE_MS = (SLOTS - 75) * SLOT_MS;

/** Each encoder starts this many samples late, and a bare stream has nowhere to say so. */
export const CODECS = {
  'E-AC-3 5.1': { file: 'loop.eac3', layout: '5.1', args: '-c:a eac3 -b:a 384k', frame: 1536, delay: 256 },
  AAC: { file: 'loop.aac', layout: 'stereo', args: '-c:a aac -b:a 96k', frame: 1024, delay: 1024 },
};
export type CodecName = keyof typeof CODECS;

/** Every tenth segment is left by an answer that cuts at once, to a place that the player had not readied. */
export const cutsAtOnce = (index: number): boolean => index % 10 === 5;

function filmOf(codec: CodecName): string {
  const { file, layout, args, frame, delay } = CODECS[codec];
  const seconds = (SLOTS_IN_LOOP * SLOT_MS) / 1000;
  const within = (time: string, fromMs: number, toMs: number): string =>
    `between(mod(${time},${SLOT_MS / 1000}),${fromMs / 1000 - 1e-6},${toMs / 1000 - 1e-6})`;
  const beeping = (time: string): string => within(time, BEEP.atMs, BEEP.atMs + BEEP.lengthMs);
  const time = `(t+${delay / 48_000})`;
  const left = `(0.1+0.6*${beeping(time)})*sin(2*PI*1000*${time})`;
  // The right side sounds only outside the segments.
  const right = `0.5*${within(time, SEGMENT_MS, SLOT_MS)}*sin(2*PI*1500*${time})`;
  const channels = [left, right, ...(layout === 'stereo' ? [] : [0, 0, 0, 0])].join('|');
  const sound = generatedVideo(
    file,
    `-f lavfi -i aevalsrc='${channels}':c=${layout}:s=48000 ${args} -frames:a ${(seconds * 48_000) / frame}`.split(
      ' ',
    ),
  );
  const flashes = `geq=lum='90+145*${beeping('T')}':cb=128:cr=128,scale=1280:720,setsar=1`;
  const picture = generatedVideo(
    'loop.mp4',
    `-f lavfi -i color=s=16x2:r=25:d=${seconds} -vf ${flashes} -c:v libx264 -preset veryfast -bf 0 -g 50 -sc_threshold 0 -pix_fmt yuv420p`.split(
      ' ',
    ),
  );
  const loops = [picture, sound].flatMap((path) => {
    writeFileSync(
      `${path}.txt`,
      `file ${basename(path)}\nduration ${seconds}\n`.repeat(SLOTS / SLOTS_IN_LOOP),
    );
    return ['-f', 'concat', '-i', `${path}.txt`];
  });
  return generatedVideo('film.mkv', [...loops, '-c', 'copy']);
}

function story(cuts: number): object {
  const startOf = (index: number): number => (((index * 37) % CUTS) * 113 + 1) * SLOT_MS;
  const indexes = Array.from({ length: cuts }, (_, index) => index);
  const segments = indexes.map((index) => [
    `s${index}`,
    { startTimeMs: startOf(index), endTimeMs: startOf(index) + SEGMENT_MS, defaultNext: `s${index + 1}` },
  ]);
  const moments = indexes.filter(cutsAtOnce).map((index) => {
    const startMs = startOf(index) + 480;
    const choices = [0, index + 1].map((target) => ({ text: `To ${target}`, segmentId: `s${target}` }));
    return [
      `s${index}`,
      [{ type: 'scene:cs_bs', startMs, uiDisplayMS: startMs, uiHideMS: startMs + 240, choices }],
    ];
  });
  return {
    initialSegment: 's0',
    segments: { ...Object.fromEntries(segments), [`s${cuts}`]: { startTimeMs: cuts > 0 ? FINALE_MS : 0 } },
    momentsBySegment: Object.fromEntries(moments),
  };
}

/** A five-hour film, and a story that jumps all over it and then plays its end. With no cuts, it plays from the start. */
export function makeFilm(codec: CodecName, cuts: number): string[] {
  const storyPath = join(scratchFolder(), 'story.json');
  writeFileSync(storyPath, JSON.stringify(story(cuts)));
  return [filmOf(codec), storyPath];
}
