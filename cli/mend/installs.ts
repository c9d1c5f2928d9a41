// Where ffmpeg is, and how to get it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Each of these builds has the `zscale` filter, which HDR needs. Homebrew's plain `ffmpeg` does not. */
const INSTALL: Record<string, string> = {
  win32: 'winget install Gyan.FFmpeg',
  darwin: 'brew install ffmpeg-full',
  linux: 'sudo apt install ffmpeg',
};

/** For Apple's processors, and for Intel's. */
const HOMEBREW_PREFIXES = ['/opt/homebrew', '/usr/local'];

export const installAdvice = (): string =>
  `Install it with "${INSTALL[process.platform] ?? INSTALL.linux}", or from https://ffmpeg.org/download.html.`;

/** Prefers Homebrew's `ffmpeg-full`, which Homebrew keeps off the PATH. */
export function commandFor(program: 'ffmpeg' | 'ffprobe'): string {
  const prefixes = [
    process.env.HOMEBREW_PREFIX || [],
    process.platform === 'darwin' ? HOMEBREW_PREFIXES : [],
  ];
  return (
    prefixes
      .flat()
      .map((prefix) => join(prefix, 'opt/ffmpeg-full/bin', program))
      .find((path) => existsSync(path)) ?? program
  );
}
