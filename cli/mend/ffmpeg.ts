// Runs the user's own ffmpeg and ffprobe.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import * as v from 'valibot';
import { UserError } from '../terminal/user-error';
import { commandFor, installAdvice } from './installs';

const missingAdvice = (program: string): string =>
  `Mending needs ffmpeg, and ${program} was not found. ${installAdvice()} Then open a new terminal and run this again.`;

/** Its message is the last thing that ffmpeg said. */
export class FfmpegError extends Error {}

interface Run {
  signal?: AbortSignal;
  onLine?: (line: string) => void;
}

/** Enough for the summary of a measurement, or the cause of a failure. */
const KEPT_LETTERS = 4000;

export async function run(
  program: 'ffmpeg' | 'ffprobe',
  args: string[],
  { signal, onLine }: Run = {},
): Promise<{ output: string; log: string }> {
  signal?.throwIfAborted();
  const child = spawn(commandFor(program), ['-hide_banner', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  const stop = (): boolean => child.kill('SIGKILL');
  signal?.addEventListener('abort', stop);
  let [output, log] = ['', ''];
  createInterface(child.stdout).on('line', onLine ?? ((line) => (output += `${line}\n`)));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-KEPT_LETTERS)));
  const [code] = await once(child, 'close')
    .catch(() => Promise.reject(new UserError(missingAdvice(program))))
    .finally(() => signal?.removeEventListener('abort', stop));
  signal?.throwIfAborted();
  if (code !== 0)
    throw new FfmpegError(
      log
        .trim()
        .split(/\r?\n/)
        .at(-1)
        ?.replace(/^file:.*: /, '') || 'ffmpeg stopped',
    );
  return { output, log };
}

/** A file that only claims to be a video may be a playlist, which must not lead ffmpeg to the network. */
export const inputOf = (file: string): string[] => ['-protocol_whitelist', 'file', '-i', `file:${file}`];

const text = v.optional(v.string(), '');
const Stream = v.object({
  index: v.number(),
  codec_type: text,
  codec_name: text,
  pix_fmt: text,
  color_transfer: text,
  field_order: text,
  disposition: v.optional(v.object({ attached_pic: v.optional(v.number()) }), {}),
});
const Probe = v.object({ streams: v.array(Stream), format: v.object({ format_name: text, duration: text }) });

export type Stream = v.InferOutput<typeof Stream>;
export type Probe = v.InferOutput<typeof Probe>;

export async function probe(file: string): Promise<Probe> {
  const { output } = await run('ffprobe', [
    '-v',
    'error',
    '-show_streams',
    '-show_format',
    '-of',
    'json',
    ...inputOf(file),
  ]);
  return v.parse(Probe, JSON.parse(output));
}

/** In LUFS: the loudness of the whole, pauses aside. Silence is -70. */
export async function loudnessOf(file: string, stream: Stream, signal: AbortSignal): Promise<number> {
  const measure = [
    '-map',
    `0:${stream.index}`,
    '-af',
    'aformat=channel_layouts=stereo,ebur128=framelog=verbose',
    '-f',
    'null',
    '-',
  ];
  const { log } = await run('ffmpeg', ['-nostats', ...inputOf(file), ...measure], { signal });
  return Number([...log.matchAll(/I:\s+(-?[\d.]+) LUFS/g)].at(-1)?.[1] ?? -70);
}

/** What this build of ffmpeg can do. Builds differ in what their licences let them include. */
export interface Abilities {
  decoders: Set<string>;
  hasX264: boolean;
  mapsTones: boolean;
}

export async function abilities(): Promise<Abilities> {
  const [codecs = '', filters = ''] = await Promise.all(
    ['-codecs', '-filters'].map(async (list) => (await run('ffmpeg', [list])).output),
  );
  return {
    decoders: new Set([...codecs.matchAll(/^ D\S{5} (\w+)/gm)].map(([, name = '']) => name)),
    hasX264: /\blibx264\b/.test(codecs),
    mapsTones: /\bzscale\b/.test(filters),
  };
}
