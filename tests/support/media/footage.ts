// Short clips and sounds, as cameras and phones make them.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { turned } from './video';

const ffmpeg = (args: string, ...more: string[]) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args.split(' '), ...more]);

export function shoot(file: string, { seconds = 1, sound = 'aac', volume = '1', pitch = 440 } = {}): string {
  const sources = `-f lavfi -i testsrc2=s=160x90:r=10:d=${seconds} -f lavfi -i sine=${pitch}:d=${seconds}`;
  ffmpeg(`${sources} -af volume=${volume} -c:v libx264 -pix_fmt yuv420p -c:a ${sound}`, `file:${file}`);
  return file;
}

export function record(file: string, pitch: number, seconds: number): string {
  ffmpeg(`-f lavfi -i sine=${pitch}:d=${seconds}`, file);
  return file;
}

/** Held upright, in 10-bit HLG, with a second sound track of a kind that ffmpeg cannot decode. */
export function phoneClip(file: string): string {
  const flat = `${file}.flat.mov`;
  const colour = '-pix_fmt yuv420p10le -color_primaries bt2020 -color_trc arib-std-b67 -colorspace bt2020nc';
  const sources = '-f lavfi -i testsrc2=s=160x90:r=10:d=1 -f lavfi -i sine=880:d=1 -map 0 -map 1 -map 1';
  ffmpeg(
    `${sources} -c:v libx265 -x265-params log-level=none -tag:v hvc1 ${colour} -c:a:0 aac -c:a:1 alac`,
    flat,
  );
  const bytes = turned(flat);
  rmSync(flat);
  for (let at; (at = bytes.indexOf('alac')) >= 0;) bytes.write('apac', at);
  writeFileSync(file, bytes);
  return file;
}
