/** Writes everything in player/demo: `npx tsx scripts/demo/make.ts`. Needs Chromium, and ffmpeg with libx264. */
import { execFileSync } from 'node:child_process';
import { mkdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { picture } from './art/cast';
import { moments, segmentMap, subtitles } from './documents';
import { shoot } from './screenplay';
import { PICTURES } from './story';
import { writeVideo } from './video';

const FOLDER = fileURLToPath(new URL('../../player/demo', import.meta.url));

async function writeJson(name: string, value: object): Promise<void> {
  const filepath = join(FOLDER, name);
  await writeFile(
    filepath,
    await format(JSON.stringify(value), { ...(await resolveConfig(filepath)), filepath }),
  );
}

const shots = shoot();
await mkdir(FOLDER, { recursive: true });
await writeJson('segments.json', segmentMap(shots));
await writeJson('moments.json', moments(shots));
await writeFile(join(FOLDER, 'demo.en.vtt'), subtitles(shots));
for (const name of PICTURES) await writeFile(join(FOLDER, `${name}.svg`), picture(name));

const video = join(FOLDER, 'demo.mp4');
await writeVideo(shots, video);
// The shelf's picture: the two thieves and the cake.
const cover = '-frames:v 1 -vf crop=672:378:20:30 -q:v 3'.split(' ');
execFileSync('ffmpeg', ['-v', 'error', '-y', '-ss', '195', '-i', video, ...cover, join(FOLDER, 'cover.jpg')]);
console.log(`Wrote ${shots.length} segments; demo.mp4 is ${(await stat(video)).size} bytes.`);
