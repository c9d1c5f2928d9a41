import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { runNode } from '../support/command/command';
import { filesIn, listIn, runPublish } from '../support/command/publishing';
import { writeFiles } from '../support/media/twine-film';
import { encodedVideo, generatedVideo } from '../support/media/video';

test('the packed command publishes the demo, with a frame for its picture and a page that finds its player', async () => {
  const out = scratchFolder();
  const command = runNode(['dist/cli/show-of-hands.cjs', 'story', 'publish', 'player/demo', '--out', out]);
  expect(await command.exited).toBe(0);
  expect(command.output).not.toContain('Warning');
  expect(
    readFileSync(join(out, listIn(out).picture))
      .subarray(0, 2)
      .toString('hex'),
  ).toBe('ffd8');
  const page = readFileSync(join(out, 'index.html'), 'utf8');
  const addresses = [...page.matchAll(/(?:src|href)="(?!data:)(.*?)"/g)].map(([, address]) => address);
  expect(addresses).toHaveLength(2);
  expect(filesIn(out)).toEqual(expect.arrayContaining([...addresses, 'player/THIRD-PARTY-NOTICES.txt']));
  expect(page).toMatch(/<meta name="show-of-hands:list".*<div id="app"><main/s);
});

test('each clip that a common browser will not play is named, with what to do', async () => {
  const clips = {
    'Fine.mp4': encodedVideo('fine.mp4', 'libx264', 'aac'),
    'Web.webm': encodedVideo('web.webm', 'libvpx', 'libopus'),
    'Hevc.mp4': encodedVideo('hevc.mp4', 'libx265', 'aac'),
    'Dolby.mp4': encodedVideo('dolby.mp4', 'libx264', 'ac3'),
    'Old.avi': encodedVideo('old.avi', 'mpeg4', 'mp3'),
    'Box.mkv': encodedVideo('box.mkv', 'libx264', 'aac'),
    'Rich.mp4': generatedVideo('rich.mp4', '-f lavfi -i testsrc=s=160x90:d=1 -pix_fmt yuv444p'.split(' ')),
  };
  const scenes = Object.keys(clips).map((name) => name.split('.')[0]);
  const film = writeFiles({
    'a.twee': `:: Start\n${scenes.map((name) => `[[${name}]]`).join('')}\n${scenes.map((name) => `:: ${name}\n`).join('')}`,
    ...Object.fromEntries(Object.entries(clips).map(([name, copyOf]) => [name, { copyOf }])),
  });
  const { code, said } = await runPublish([film, '--out', scratchFolder()]);
  expect(code).toBe(0);
  expect(said.match(/^Warning: .*/gm)).toEqual(
    [
      /Box\.mkv is an MKV.*ffmpeg/,
      /Dolby\.mp4 has sound.*story mend/,
      /Hevc\.mp4 is HEVC.*story mend/,
      /Old\.avi is a kind.*story mend/,
      /Rich\.mp4 is H\.264 with.*story mend/,
    ].map((line) => expect.stringMatching(line)),
  );
});
