import { afterEach, describe, expect, test, vi } from 'vitest';
import { reactive, ref } from 'vue';
import type { Track } from '../../../stories/container/container';
import { downmix } from '../../../player/sound/downmix';
import { SilenceMeter } from '../../../player/sound/silence-meter';
import { DecodedAudio, type Piece } from '../../../player/sound/decoded-audio';
import { soundTracks, useSounds } from '../../../player/sound/tracks';
import type { Settings } from '../../../player/storage/settings';
import { mendCommand } from '../../../player/video/mend';

afterEach(() => vi.unstubAllGlobals());

describe('the downmix', () => {
  const mixed = (...levels: number[]) =>
    ([0, 1] as const).map(
      (side) =>
        downmix(
          levels.map((level) => Float32Array.of(level)),
          side,
        )[0],
    );
  const alone = (count: number, at: number) =>
    mixed(...Array.from({ length: count }, (_, each) => (each === at ? 0.5 : 0)));

  test.each([3, 4, 5, 6, 7, 8])('of %i channels has the centre on both sides, above every other', (count) => {
    const [left, right] = alone(count, 2);
    const others = Array.from({ length: count }, (_, at) => (at === 2 ? [] : alone(count, at))).flat();
    expect(left).toBe(right);
    expect(left).toBeGreaterThan(1.3 * Math.max(...others));
  });

  test('keeps the sides apart, leaves stereo alone, and never clips', () => {
    expect([alone(6, 0)[1], alone(6, 4)[1], alone(6, 1)[0], alone(6, 5)[0]]).toEqual([0, 0, 0, 0]);
    expect([mixed(1, -0.5), mixed(0.5)]).toEqual([
      [1, -0.5],
      [0.5, 0.5],
    ]);
    expect(Math.max(...mixed(1, 1, 1, 1, 1, 1, 1, 1))).toBeLessThanOrEqual(1);
  });
});

describe('decoded audio', () => {
  function decoder(isDamaged: (ms: number) => boolean = () => false) {
    return {
      async *pieces(fromMs: number) {
        for (let startMs = fromMs; ; startMs += 200) {
          if (isDamaged(startMs)) throw new Error('damaged');
          yield { startMs, endMs: startMs + 200 } as Piece;
        }
      },
    };
  }

  test('holds only a few seconds, however long it plays', async () => {
    const decodedAudio = new DecodedAudio(decoder(), 0, () => {});
    for (let ms = 0; ms < 600_000; ms += 2000) {
      decodedAudio.moveTo(ms);
      await vi.waitUntil(() => decodedAudio.isReadyAt(ms + 2500), { interval: 0 });
    }
    expect([decodedAudio.pieces.length < 25, decodedAudio.reaches(1000)]).toEqual([true, false]);
  });

  test('goes on after a damaged packet', async () => {
    const decodedAudio = new DecodedAudio(
      decoder((ms) => ms === 400),
      0,
      () => {},
    );
    await vi.waitUntil(() => decodedAudio.isReadyAt(2000));
    expect([decodedAudio.pieces.slice(0, 3).map(({ startMs }) => startMs), decodedAudio.failures]).toEqual([
      [0, 200, 700],
      0,
    ]);
  });
});

test('a slow moment at each cut is forgiven, and steady lateness is not', () => {
  const after = (isSilent: (ms: number) => boolean): boolean => {
    const silenceMeter = new SilenceMeter();
    for (let ms = 0; ms < 3_600_000; ms += 50) silenceMeter.note(ms, isSilent(ms));
    return silenceMeter.isTooMuch;
  };
  expect([after((ms) => ms % 30_000 < 500), after((ms) => ms % 1000 < 200)]).toEqual([false, true]);
});

describe('sound tracks', () => {
  const tracks = (outline: string, lendsDecoders = true) =>
    soundTracks(
      outline.split(' ').map((part, id): Track => {
        const [codec, language = '', name = ''] = part.replace('*', '').split(':');
        return { id, kind: 'sound', codecId: `A_${codec}`, language, name, isDefault: part.includes('*') };
      }),
      { plays: ({ codecId }) => codecId === 'A_AAC', lendsDecoders },
    );

  test.each([
    ['AAC', true, ['browser']],
    ['EAC3* AAC DTS', true, ['player', 'browser', undefined]],
    ['AAC* AAC', true, ['browser', 'player']],
    ['AAC AAC*', true, ['player', 'player']],
    ['AAC AAC* AC3', false, ['browser', undefined, 'player']],
  ])('%s (decoders lent: %s) are played by %j', (outline, lends, expected) =>
    expect(tracks(outline, lends).map(({ playedBy }) => playedBy)).toEqual(expected),
  );

  test.each([
    ['AC3:fre* AC3:eng', ['en-US'], 'English'],
    ['AC3:fre AC3:ger*', ['en-US'], 'German'],
    ['AC3:eng* AC3:ger', ['nl', 'de', 'en'], 'German'],
    ['AC3:pt-PT AC3:pt-BR', ['pt-BR'], 'Portuguese (Brazil)'],
    ['AC3:eng:Commentary* AC3:eng:Main', ['en'], 'English · Main'],
    ['DTS:eng* AC3:fre AC3:eng', ['ja'], 'English'],
    ['AC3:und AC3:und*', ['en'], 'Track 2'],
  ])('of %s, a browser in %j gets %s', (outline, languages, label) => {
    vi.stubGlobal('navigator', { languages });
    const { chosen, lacking } = useSounds(ref(tracks(outline)), reactive({}) as Settings);
    expect([chosen.value?.label, lacking.value]).toEqual([label, undefined]);
  });
});

test.each([
  ['Film! 100%.mkv', '"Film! 100%.mkv"'],
  ["$5's.mkv", "'$5''s.mkv'"],
])('on Windows, %s is quoted as %s', (name, quoted) =>
  expect(mendCommand({ name, pictureIsFine: true }, 'windows')).toContain(`ffmpeg -i ${quoted} `),
);
