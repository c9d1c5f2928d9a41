// Makes a JPEG of a video's frame or of a drawing, with the user's own ffmpeg.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromBytes, type Source } from '../../stories/files/source';
import type { Stretch } from '../../stories/published/cover';
import { FfmpegError, inputOf, run } from '../mend/ffmpeg';
import { UserError } from '../terminal/user-error';

/** The width that sites ask of a link's preview. */
const WIDTH = 1200;
/** Of this many frames the most typical is taken, which is seldom a fade from black. */
const FRAMES_COMPARED = 100;

/** Undefined where there is no ffmpeg, or it cannot read the file. */
export async function jpegOf(
  file: string,
  { from, to }: Stretch = { from: 0, to: Infinity },
): Promise<Source | undefined> {
  const folder = await mkdtemp(join(tmpdir(), 'show-of-hands-picture-'));
  const jpeg = join(folder, 'picture.jpg');
  try {
    await run('ffmpeg', [
      ...(from > 0 ? ['-ss', String(from)] : []),
      ...(to < Infinity ? ['-to', String(to)] : []),
      // A drawing is drawn at full width, whatever size it states.
      ...(/\.svg$/i.test(file) ? ['-width', String(WIDTH)] : []),
      ...inputOf(file),
      ...['-vf', `scale='min(iw,${WIDTH})':-2,thumbnail=${FRAMES_COMPARED}`],
      ...['-frames:v', '1', '-update', '1', '-q:v', '4', `file:${jpeg}`],
    ]);
    // A time past the video's end gives no frame, and no error.
    const bytes = await readFile(jpeg).catch(() => undefined);
    return bytes && fromBytes(bytes, 'picture.jpg');
  } catch (error) {
    if (error instanceof FfmpegError || error instanceof UserError) return undefined;
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
