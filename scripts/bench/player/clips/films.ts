import { readFileSync } from 'node:fs';
import { writeFiles, type Files } from '../../../../tests/support/media/twine-film';
import { generatedVideo, srtOf, turned } from '../../../../tests/support/media/video';
import { BITS, JUMPS, numbered, type Span } from '../cuts/film';

interface Camera {
  extension: string;
  /** As shown. */
  size: [width: number, height: number];
  rate: number;
  codecs: string;
  /** Stored on its side, with a mark that says so. */
  isTurned?: boolean;
}

const H264 = '-c:v libx264 -preset veryfast';
const CAMERAS: Camera[] = [
  { extension: 'mp4', size: [1920, 1080], rate: 30, codecs: `${H264} -c:a aac` },
  { extension: 'MOV', size: [1080, 1920], rate: 30, codecs: `${H264} -c:a aac`, isTurned: true },
  { extension: 'mp4', size: [1280, 720], rate: 60, codecs: `${H264} -c:a aac -ar 48000` },
  {
    extension: 'webm',
    size: [720, 1280],
    rate: 25,
    codecs: '-c:v libvpx-vp9 -deadline realtime -c:a libopus',
  },
  // As a browser records: with no stated length.
  { extension: 'webm', size: [640, 480], rate: 30, codecs: '-c:v libvpx -c:a libopus -live 1' },
  { extension: 'mkv', size: [640, 360], rate: 24, codecs: '-c:v libaom-av1 -cpu-used 8 -c:a libopus' },
  { extension: 'm4v', size: [720, 720], rate: 15, codecs: `${H264} -an` },
];
const CLIP_SECONDS = 0.8;
const NUMBERS_PER_CAMERA = 100;

/** The stripes are as wide as an upright clip, whose share of a wide screen this is. */
export const STRIPES_SHARE = (9 / 16) ** 2;

function clipBy(camera: Camera, seconds: number): Buffer {
  const {
    extension,
    size: [width, height],
    rate,
    codecs,
    isTurned,
  } = camera;
  const filters = [
    numbered(CAMERAS.indexOf(camera) * NUMBERS_PER_CAMERA),
    `scale=${2 * Math.floor((height * 9) / 32)}:${height}:flags=neighbor,setsar=1`,
    `pad=${width}:${height}:-1:-1:gray${isTurned ? ',transpose=cclock' : ''}`,
  ];
  const inputs = `-f lavfi -i color=s=${BITS}x2:r=${rate}:d=${seconds} -f lavfi -i sine=d=${seconds}`;
  const path = generatedVideo(
    `clip.${extension}`,
    `${inputs} -vf ${filters.join()} -pix_fmt yuv420p ${codecs}`.split(' '),
  );
  return isTurned ? turned(path) : readFileSync(path);
}

/** Each scene is by another camera than the last, and in time every camera follows every other. */
function camerasFor(count: number): Camera[] {
  let at = 0;
  return Array.from({ length: count }, (_, scene) => {
    at += 1 + (Math.floor(scene / CAMERAS.length) % (CAMERAS.length - 1));
    return CAMERAS[at % CAMERAS.length] as Camera;
  });
}

/** A folder with one scene after another. Every fourth asks, and goes on by its second option. */
function filmOf(cameras: Camera[], seconds: number, more: (scene: number) => Files = () => ({})): string {
  const clips = new Map(CAMERAS.map((camera) => [camera, clipBy(camera, seconds)]));
  const passages = cameras.map((_, scene) => {
    const links = `${scene % 4 === 3 ? `[[Back->Scene ${scene - 2}]]` : ''} [[On ${scene}->Scene ${scene + 1}]]`;
    return `:: Scene ${scene}\n${scene < cameras.length - 1 ? links : ''}\n`;
  });
  const footage = cameras.map((camera, scene) => ({
    [`Scene ${scene}.${camera.extension}`]: clips.get(camera),
    ...more(scene),
  }));
  return writeFiles(Object.assign({ 'story.twee': passages.join('\n') }, ...footage));
}

export function mixedFilm(): { folder: string; spans: Span[] } {
  const cameras = camerasFor(JUMPS + 1);
  const spans = cameras.map((camera) => {
    const first = CAMERAS.indexOf(camera) * NUMBERS_PER_CAMERA;
    return { first, last: first + Math.ceil(CLIP_SECONDS * camera.rate) - 1, frameMs: 1000 / camera.rate };
  });
  return { folder: filmOf(cameras, CLIP_SECONDS), spans };
}

/** Its clips are very short, and each has subtitles and a picture for the option that leads on. */
export const largeFilm = (scenes: number): string =>
  filmOf(camerasFor(scenes), 0.134, (scene) => ({
    [`Scene ${scene}.en.srt`]: srtOf([0, 1, `Line ${scene}`]),
    [`On ${scene}.svg`]: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  }));
