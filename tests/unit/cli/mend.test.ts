// The parts of `story mend` that need no ffmpeg.
import { readFileSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Draft } from '../../../cli/mend/draft';
import { commandFor, installAdvice } from '../../../cli/mend/installs';
import { planFor } from '../../../cli/mend/plan';
import { takesIn } from '../../../cli/mend/takes';
import { workAt } from '../../../cli/opening/work';
import { writeFiles } from '../../support/media/twine-film';

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, rename: vi.fn(real.rename) };
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  vi.mocked(rename).mockReset();
});

describe('a finished encode that Windows will not rename', () => {
  const { signal } = new AbortController();

  /** Each wait between two tries passes at once. */
  async function finishedDraft(refusals: number, onRefusal = () => {}) {
    const folder = writeFiles({ 'A.mov': 'take' });
    const take = { file: join(folder, 'A.mov'), copy: join(folder, 'A-mended.mp4') };
    const draft = new Draft(take);
    await draft.write(async () => writeFileSync(draft.path, 'encoded'));
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    for (let count = 0; count < refusals; count++)
      vi.mocked(rename).mockImplementationOnce(async () => {
        onRefusal();
        setImmediate(() => vi.isFakeTimers() && vi.runAllTimers());
        throw Object.assign(new Error('held'), { code: 'EPERM' });
      });
    return { folder, take, draft };
  }

  test('is renamed once it is let go', async () => {
    const { folder, draft } = await finishedDraft(100);
    await draft.publish(signal);
    expect(readdirSync(folder).sort()).toEqual(['A-mended.mp4', 'A.mov']);
  });

  test('is kept after a minute of refusals, and the next run renames it', async () => {
    const { folder, take, draft } = await finishedDraft(1000);
    await expect(draft.publish(signal)).rejects.toThrow(/A-mended\.mp4 \(EPERM\).*the copy is kept/);
    vi.mocked(rename).mockReset();
    const next = new Draft(take);
    expect(await next.isWaiting()).toBe(true);
    await next.publish(signal);
    expect([readFileSync(take.copy, 'utf8'), readdirSync(folder).length]).toEqual(['encoded', 2]);
  });

  test('is kept on Ctrl-C, but not used once the clip is shot again', async () => {
    const stopping = new AbortController();
    const { take, draft } = await finishedDraft(1, () => stopping.abort(new Error('Stopped')));
    await expect(draft.publish(stopping.signal)).rejects.toThrow('Stopped');
    expect(await draft.isWaiting()).toBe(true);
    utimesSync(take.file, new Date(), new Date(Date.now() + 60_000));
    expect(await draft.isWaiting()).toBe(false);
  });
});

test('half an encode that a crash left behind is not taken for a finished one', async () => {
  const folder = writeFiles({ 'A.mov': 'take', '.A-mended.mp4.part': 'half' });
  const draft = new Draft({ file: join(folder, 'A.mov'), copy: join(folder, 'A-mended.mp4') });
  expect(await draft.isWaiting()).toBe(false);
});

test('Homebrew’s ffmpeg-full is advised on a Mac, and found off the PATH', () => {
  const prefix = writeFiles({ 'opt/ffmpeg-full/bin/ffprobe': '' });
  vi.stubEnv('HOMEBREW_PREFIX', prefix);
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  expect(installAdvice()).toContain('"brew install ffmpeg-full"');
  expect(commandFor('ffprobe')).toBe(join(prefix, 'opt/ffmpeg-full/bin/ffprobe'));
});

test.each([true, false])('the frames of an HDR clip are tagged as ordinary (zscale: %s)', (mapsTones) => {
  const picture = {
    ...{ index: 0, codec_type: 'video', codec_name: 'hevc', pix_fmt: 'yuv420p10le' },
    ...{ color_transfer: 'arib-std-b67', field_order: '', disposition: {} },
  };
  const { args, comesOutPale } = planFor(
    { streams: [picture], format: { format_name: 'mp4', duration: '1' } },
    picture,
    { decoders: new Set(), hasX264: true, mapsTones },
    { isClip: true, gain: 0 },
  );
  expect(args[args.indexOf('-vf') + 1]).toContain('setparams=color_trc=bt709');
  expect(comesOutPale).toBe(!mapsTones);
});

test('a copy is known whatever the letter case or Unicode form of its name', async () => {
  const folder = writeFiles({ 'Fähre.mov': 'take', 'fa\u0308hre-mended.mp4': 'copy' });
  expect(takesIn(await workAt(folder))).toMatchObject([
    { name: 'Fähre.mov', hasCopy: true, copy: join(folder, 'fa\u0308hre-mended.mp4') },
  ]);
});
