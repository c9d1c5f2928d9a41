/** Turns the takes into an MP4: Chromium rasterizes the frames and ffmpeg encodes them. */
import { execFileSync } from 'node:child_process';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '../../tests/support/browser/chromium';
import { HEIGHT, WIDTH } from './art/svg';
import { frame } from './frame';
import { soundtrack } from './score';
import type { Shot } from './screenplay';
import { SAMPLE_RATE } from './synth';
import { FPS } from './take';

/** What the two streams may take; the container adds about 120 kB. */
const STREAM_BYTES = 2_600_000;
const AUDIO_BITS_PER_SECOND = 24_000;

/** Runs in the page. Gives each drawing as a base64 JPEG. */
export async function rasterize({
  drawings,
  width,
  height,
}: {
  drawings: string[];
  width: number;
  height: number;
}): Promise<string[]> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const images: string[] = [];
  for (const drawing of drawings) {
    const image = new Image();
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = reject;
      image.src = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
    });
    context?.drawImage(image, 0, 0);
    images.push(canvas.toDataURL('image/jpeg', 0.97).split(',')[1] ?? '');
  }
  return images;
}

async function writeFrames(shots: Shot[], file: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    for (const { take } of shots) {
      const frames = Array.from({ length: take.frames }, (_, i) => frame(take, i / FPS));
      const drawings = [...new Set(frames)];
      const images = await page.evaluate(rasterize, { drawings, width: WIDTH, height: HEIGHT });
      await appendFile(
        file,
        Buffer.concat(frames.map((one) => Buffer.from(images[drawings.indexOf(one)] ?? '', 'base64'))),
      );
    }
  } finally {
    await browser.close();
  }
}

/** Two passes, so that the size is met whatever the scenes hold. */
function encode(shots: Shot[], folder: string, output: string): void {
  const seconds = (shots.at(-1)?.endMs ?? 0) / 1000;
  const videoRate = Math.round((STREAM_BYTES * 8) / seconds - AUDIO_BITS_PER_SECOND);
  const shared = `-v error -y -f image2pipe -c:v mjpeg -framerate ${FPS} -i frames.mjpeg
    -f f32le -ar ${SAMPLE_RATE} -ac 1 -i sound.pcm
    -vf scale=out_range=tv:out_color_matrix=bt709,format=yuv420p
    -colorspace bt709 -color_primaries bt709 -color_trc bt709
    -c:v libx264 -preset slow -tune animation -b:v ${videoRate} -g 1000 -forced-idr 1
    -force_key_frames ${shots.map(({ startMs }) => startMs / 1000).join(',')}`;
  const ffmpeg = (options: string, target: string): void => {
    execFileSync('ffmpeg', [...`${shared} ${options}`.split(/\s+/), target], {
      cwd: folder,
      stdio: 'inherit',
    });
  };
  ffmpeg('-pass 1 -an -f null', '-');
  ffmpeg(`-pass 2 -c:a aac -b:a ${AUDIO_BITS_PER_SECOND} -movflags +faststart`, output);
}

export async function writeVideo(shots: Shot[], output: string): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'demo-'));
  try {
    await writeFrames(shots, join(folder, 'frames.mjpeg'));
    await writeFile(
      join(folder, 'sound.pcm'),
      shots.map(({ take }) => soundtrack(take)),
    );
    encode(shots, folder, output);
  } finally {
    await rm(folder, { recursive: true });
  }
}
