// What a common browser will not play. The author's own browser may, so the author would not find out by trying.
import { CustomSource, Input, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';
import { itemsOf } from '../../stories/files/identify';
import { extensionOf } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import type { Film } from './parts';

const MEND = 'Run "story mend" on the folder, and publish again.';
const AS_MP4 = 'Convert it to H.264 and AAC in an MP4: ffmpeg -i FILE -pix_fmt yuv420p NEW.mp4';

const PICTURES = /^(avc|vp8|vp9|av1)$/;
const SOUNDS = /^(aac|mp3|opus|vorbis|flac)$/;
/** The player decodes these itself in a film that is one video. */
const LONG_FILM_SOUNDS = /^(e?ac3|pcm-.*)$/;
/** H.264's profiles for more than 8 bits or full colour, which ffmpeg picks by itself for drawings and test patterns. */
const RICH_H264 = /^avc[13]\.(6e|7a|f4)/i;

const BY_EXTENSION: [RegExp, string][] = [
  [/^hei[cf]$/, 'is a HEIC picture, which only Safari shows. Save it as a JPEG.'],
  [/^(ogg|oga|opus|mka)$/, 'is a sound that some versions of Safari do not play. Save it as MP3 or M4A.'],
];

async function videoFault({ size, read }: Source, isClip: boolean): Promise<string | undefined> {
  const input = new Input({
    source: new CustomSource({ getSize: () => size, read }),
    formats: [MP4, QTFF, WEBM, MATROSKA],
  });
  try {
    const [picture, sound] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
    const [pictureCodec, soundCodec] = [await picture?.getCodec(), await sound?.getCodec()];
    const isHeard = (codec: string): boolean =>
      SOUNDS.test(codec) || (!isClip && LONG_FILM_SOUNDS.test(codec));
    if (pictureCodec === 'hevc') return `is HEVC, which many browsers do not play. ${MEND}`;
    if (!PICTURES.test(pictureCodec ?? '')) return `has a picture that browsers do not play. ${MEND}`;
    if (RICH_H264.test((await picture?.getCodecParameterString()) ?? ''))
      return `is H.264 with 10 bits or more colour than 4:2:0, which many browsers do not play. ${MEND}`;
    if (sound && !isHeard(soundCodec ?? '')) return `has sound that many browsers do not play. ${MEND}`;
    if (pictureCodec === 'av1') return `is AV1, which Safari plays only on recent devices. ${AS_MP4}`;
    return (await input.getFormat()) === MATROSKA
      ? `is an MKV, which Safari does not play. ${AS_MP4}`
      : undefined;
  } catch {
    return `is a kind of video file that browsers do not open. ${MEND}`;
  } finally {
    input.dispose();
  }
}

/** One sentence or two for each of a film's parts that some common browser will not play. */
export async function browserCautions(film: Film, parts: readonly Source[]): Promise<string[]> {
  const videos = new Set(itemsOf(film.items, 'video').map(({ source }) => source));
  const cautions: string[] = [];
  for (const part of parts) {
    const fault = videos.has(part)
      ? await videoFault(part, film.kind === 'twine-film')
      : BY_EXTENSION.find(([pattern]) => pattern.test(extensionOf(part.path)))?.[1];
    if (fault) cautions.push(`${part.path} ${fault}`);
  }
  return cautions;
}
