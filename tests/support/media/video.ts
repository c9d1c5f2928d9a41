import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

/**
 * The path of a video made by ffmpeg from these arguments, kept in the temp folder between runs.
 * It is renamed into place once whole, so test files that run at the same time never see half of it.
 */
export function generatedVideo(name: string, args: string[]): string {
  const recipe = createHash('sha256').update(args.join('\0')).digest('hex').slice(0, 12);
  const folder = join(tmpdir(), `show-of-hands-videos-${userInfo().uid}`, recipe);
  const path = join(folder, name);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const draft = join(folder, `${randomUUID()}-${name}`);
  execFileSync('ffmpeg', ['-nostdin', '-v', 'error', ...args, draft], { stdio: 'pipe' });
  renameSync(draft, path);
  return path;
}

/** A plain, silent video of this length. */
export function blankVideo(name: string, seconds: number, framesPerSecond = 1): string {
  const source = `color=c=0x203040:s=160x90:r=${framesPerSecond}:d=${seconds}`;
  return generatedVideo(
    name,
    `-f lavfi -i ${source} -c:v libx264 -preset ultrafast -g 5 -pix_fmt yuv420p`.split(' '),
  );
}

/** As long as Bandersnatch with all its branches, so the real story can be played without the film. */
export const standInVideo = (): string => blankVideo('standin.mp4', 18734);

/** Two seconds of picture and tone, by the named ffmpeg encoders. The name's extension picks the container. */
export function encodedVideo(name: string, picture: string, sound: string): string {
  const inputs = '-f lavfi -i color=c=gray:s=160x90:r=5:d=2 -f lavfi -i sine=d=2';
  return generatedVideo(name, `${inputs} -c:v ${picture} -pix_fmt yuv420p -c:a ${sound}`.split(' '));
}

export interface TrackRecipe {
  language: string;
  title?: string;
  /** As ffmpeg spells it: "default", "forced". */
  disposition?: string;
}

export interface FilmRecipe {
  seconds?: number;
  picture?: string;
  /** Surround sound has its tone in the centre, where speech is. */
  sounds?: (TrackRecipe & { codec: string; pitch: number; layout?: string })[];
  /** `text` is an SRT file's. */
  subtitles?: (TrackRecipe & { codec: string; text: string })[];
  more?: string[];
}

/** A plain picture with any tracks. The name's extension picks the container. */
export function filmWith(
  name: string,
  { seconds = 20, picture, sounds = [], subtitles = [], more = [] }: FilmRecipe,
): string {
  const inputs = [
    `-f lavfi -i color=c=0x203040:s=160x90:r=5:d=${seconds}`.split(' '),
    ...sounds.map(({ pitch, layout }) =>
      `-f lavfi -i sine=${pitch}:r=48000:d=${seconds}${layout ? `,pan=${layout}|FC=c0` : ''}`.split(' '),
    ),
    ...subtitles.map(({ text }) => [
      '-f',
      'srt',
      '-i',
      `data:text/plain;base64,${Buffer.from(text).toString('base64')}`,
    ]),
  ];
  const describe =
    (kind: string) =>
    ({ codec, language, title, disposition = '0' }: TrackRecipe & { codec: string }, at: number) => [
      ...[`-c:${kind}:${at}`, codec, `-disposition:${kind}:${at}`, disposition],
      ...[`language=${language}`, `title=${title ?? ''}`].flatMap((tag) => [
        `-metadata:s:${kind}:${at}`,
        tag,
      ]),
    ];
  return generatedVideo(name, [
    ...inputs.flat(),
    ...inputs.flatMap((_, at) => ['-map', `${at}`]),
    ...`-c:v ${picture ?? 'libx264 -preset ultrafast -g 5 -pix_fmt yuv420p'} -strict -2`.split(' '),
    ...sounds.flatMap(describe('a')),
    ...subtitles.flatMap(describe('s')),
    ...more,
  ]);
}

/** An SRT file with a cue for each [from, to, text], in seconds. */
export function srtOf(...cues: [number, number, string][]): string {
  const stamp = (seconds: number) => new Date(seconds * 1000).toISOString().slice(11, 23).replace('.', ',');
  return cues
    .map(([from, to, text], at) => `${at + 1}\n${stamp(from)} --> ${stamp(to)}\n${text}\n`)
    .join('\n');
}

/** An MP4's bytes, marked as a phone marks a clip that was shot upright: to be shown a quarter turn clockwise. */
export function turned(path: string): Buffer {
  const bytes = readFileSync(path);
  const matrixAt = bytes.indexOf('tkhd') + 44;
  for (const [index, value] of [0, 1, 0, -1, 0].entries())
    bytes.writeInt32BE(value << 16, matrixAt + 4 * index);
  return bytes;
}
