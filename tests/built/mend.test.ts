// `story mend`, with the real ffmpeg.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { story } from '../../cli/story/command';
import { runNode } from '../support/command/command';
import { phoneClip, shoot } from '../support/media/footage';
import { writeFiles } from '../support/media/twine-film';
import { until } from '../support/until';

const startMend = (folder: string, env: Record<string, string>) =>
  runNode(['dist/cli/show-of-hands.cjs', 'story', 'mend', folder], { env });

/** Runs in this process, which saves starting Node for each run. */
async function mend(folder: string, args: string[] = []) {
  let output = '';
  const spies = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => (output += `${line}\n`)),
  );
  const code = await story(['mend', folder, ...args]);
  for (const spy of spies) spy.mockRestore();
  return { code, output };
}

const streamsOf = (file: string) =>
  JSON.parse(
    execFileSync('ffprobe', ['-v', 'error', '-show_streams', '-of', 'json', file], { encoding: 'utf8' }),
  ).streams;

test('an iPhone’s clip becomes upright, ordinary H.264 with its plain sound, and the original is untouched', async () => {
  const folder = writeFiles({ 'story.twee': ':: Start', 'Start-mended.mp4': '' });
  const original = phoneClip(join(folder, 'Start.MOV'));
  const before = [readFileSync(original), statSync(original).mtimeMs];
  expect(await mend(folder)).toEqual({
    code: 0,
    output: expect.stringMatching(/Start\.MOV: hevc, HDR\. Made Start-mended\.mp4/),
  });
  expect(streamsOf(join(folder, 'Start-mended.mp4'))).toMatchObject([
    { codec_name: 'h264', pix_fmt: 'yuv420p', color_transfer: 'bt709', width: 90, height: 160 },
    { codec_name: 'aac' },
  ]);
  expect([readFileSync(original), statSync(original).mtimeMs]).toEqual(before);
  expect((await mend(folder)).output).toBe('1 video: 0 mended, 1 already fine.\n');

  const later = new Date(Date.now() + 3_600_000);
  utimesSync(original, later, later);
  expect((await mend(folder)).output).toContain('1 mended');
  expect((await mend(folder)).output).toContain('0 mended');
});

test('a clip that cannot be read is named, leaves no file, and does not stop the others', async () => {
  const folder = writeFiles({ 'story.twee': ':: Start', 'A.mp4': 'not a video' });
  shoot(join(folder, '-B: 100%.mkv'), { sound: 'ac3' });
  shoot(join(folder, 'C.mp4'));
  const { code, output } = await mend(folder);
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/A\.mp4 could not be mended[^]*3 videos: 1 mended, 1 already fine, 1 failed/),
  ]);
  expect(readdirSync(folder).sort()).toEqual([
    '-B: 100%-mended.mp4',
    '-B: 100%.mkv',
    'A.mp4',
    'C.mp4',
    'story.twee',
  ]);
});

test('uneven sound is noted, and levelled on request; silence stays silent', async () => {
  const folder = writeFiles({});
  for (const [name, volume] of Object.entries({ Loud: '12dB', Quiet: '-24dB', Silent: '0' }))
    shoot(join(folder, `${name}.mp4`), { volume });
  expect((await mend(folder)).output).toMatch(/Loud\.mp4 is 3[5-7] dB louder than Quiet\.mp4[^]*0 mended/);
  expect((await mend(folder, ['--level'])).output).toContain('2 mended, 1 already fine');
  expect((await mend(folder)).output).toBe('3 videos: 0 mended, 3 already fine.\n');
});

test('Ctrl-C leaves no half of a file', async () => {
  const stalling =
    '#!/bin/sh\ncase "$*" in *.part) for last; do :; done; echo half > "${last#file:}"; exec sleep 60;; esac\n';
  const real = execFileSync('sh', ['-c', 'command -v ffmpeg'], { encoding: 'utf8' }).trim();
  const [bin, folder] = [writeFiles({}), writeFiles({})];
  writeFileSync(join(bin, 'ffmpeg'), `${stalling}exec "${real}" "$@"\n`, { mode: 0o755 });
  shoot(join(folder, 'A.mkv'), { sound: 'ac3' });
  const command = startMend(folder, { PATH: `${bin}:${process.env.PATH}` });
  await until(() => readdirSync(folder).length > 1);
  expect([await command.stop(), readdirSync(folder)]).toEqual([1, ['A.mkv']]);
  expect(command.output).toContain('Run it again');
});

test('without ffmpeg it says how to get it', async () => {
  const command = startMend(writeFiles({ 'A.mov': 'x' }), { PATH: writeFiles({}) });
  expect({ code: await command.exited, output: command.output }).toEqual({
    code: 1,
    output: expect.stringMatching(/^Mending needs ffmpeg.*install ffmpeg.*\n$/),
  });
});
