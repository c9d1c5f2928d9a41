/**
 * Writes the pictures, posters, clips and music in starter/: `npx tsx scripts/starter/make.ts`. Needs Chromium, and
 * ffmpeg with libx264 and libmp3lame. With `--pictures` it writes only the SVG files, and needs neither.
 */
import { execFileSync } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../tests/support/browser/chromium';
import { SAMPLE_RATE } from '../demo/synth';
import { rasterize } from '../demo/video';
import type { Artwork } from './artwork';
import { BEES } from './bees/pictures';
import { HEIGHT, WIDTH } from './draw';
import { samplesOf } from './tune';
import { WINTER } from './winter/pictures';

const STARTER = fileURLToPath(new URL('../../starter', import.meta.url));
const FPS = 15;
const FROM_JPEGS = `-f image2pipe -c:v mjpeg -framerate ${FPS} -i -`;
const TO_POSTER = `${FROM_JPEGS} -vf scale=1200:-1 -q:v 7 -update 1`;
const TO_CLIP = `${FROM_JPEGS} -vf scale=1280:-2:out_range=tv:out_color_matrix=bt709,format=yuv420p -colorspace bt709
  -c:v libx264 -preset slow -tune animation -crf 35 -g ${3 * FPS} -movflags +faststart`;
const TO_MUSIC = `-f f32le -ar ${SAMPLE_RATE} -ac 1 -i - -c:a libmp3lame -b:a 24k`;

function ffmpeg(options: string, input: NodeJS.ArrayBufferView, output: string): void {
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...options.split(/\s+/), output], { input });
}

async function emptied(...path: string[]): Promise<string> {
  const folder = join(STARTER, ...path);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  return folder;
}

async function jpegsOf(drawings: string[]): Promise<Buffer> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const images = await page.evaluate(rasterize, { drawings, width: WIDTH, height: HEIGHT });
    return Buffer.concat(images.map((image) => Buffer.from(image, 'base64')));
  } finally {
    await browser.close();
  }
}

async function writePictures({ folder, pictures }: Artwork): Promise<void> {
  const into = await emptied(folder, 'pictures');
  for (const [name, drawing] of Object.entries(pictures)) await writeFile(join(into, `${name}.svg`), drawing);
}

async function writeMedia({ folder, poster, clips, music }: Artwork): Promise<void> {
  ffmpeg(TO_POSTER, await jpegsOf([poster]), join(STARTER, folder, 'poster.jpg'));
  const [clipFolder, musicFolder] = [await emptied(folder, 'clips'), await emptied(folder, 'music')];
  for (const [name, clip] of Object.entries(clips)) {
    const frames = Array.from({ length: clip.seconds * FPS }, (_, i) => clip.frameAt(i / FPS));
    ffmpeg(TO_CLIP, await jpegsOf(frames), join(clipFolder, `${name}.mp4`));
  }
  for (const [name, tune] of Object.entries(music))
    ffmpeg(TO_MUSIC, samplesOf(tune), join(musicFolder, `${name}.mp3`));
}

for (const artwork of [BEES, WINTER]) {
  await writePictures(artwork);
  if (!process.argv.includes('--pictures')) await writeMedia(artwork);
}
