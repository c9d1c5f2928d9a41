// What keeps a video from playing in every browser, and ffmpeg's arguments for a copy that does.
import type { Abilities, Probe, Stream } from './ffmpeg';

/** In LUFS. About as loud as a streamed film's dialogue with its music. */
const TARGET_LOUDNESS = -20;
/** Nobody hears a difference smaller than this many decibels. */
const CLOSE_ENOUGH_DB = 2;
/** In LUFS. Anything quieter is meant as silence, and is not turned up. */
export const SILENCE = -62;

const PICTURES = /^(h264|vp8|vp9|av1)$/;
const SOUNDS = /^(aac|mp3|opus|vorbis|flac)$/;
/** The player decodes these itself in a film that is one video. */
const LONG_FILM_SOUNDS = /^(e?ac3|pcm_\w+)$/;
const TEXTS = /^(subrip|ass|ssa|mov_text)$/;
const CONTAINERS = /\b(mp4|matroska)\b/;
const HDR = /^(smpte2084|arib-std-b67)$/;
const TO_ORDINARY_RANGE =
  'zscale=t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:desat=0,zscale=t=bt709:m=bt709:r=tv';
/**
 * From ffmpeg 7.1, the tags on the frames override options such as `-color_trc`, so the frames must be tagged. Otherwise
 * the copy would still call itself HDR, and be encoded again on every run.
 */
const TAG_ORDINARY_RANGE = 'setparams=color_trc=bt709';

export interface Plan {
  /** True if the video is HDR and this ffmpeg cannot convert its colours. */
  comesOutPale: boolean;
  /** None for a video that plays as it is. */
  reasons: string[];
  args: string[];
}

/** An iPhone adds a track of spatial sound that ffmpeg cannot decode, beside an ordinary one. */
export const soundsOf = ({ streams }: Probe, { decoders }: Abilities): Stream[] =>
  streams.filter((stream) => stream.codec_type === 'audio' && decoders.has(stream.codec_name));

export const pictureOf = ({ streams }: Probe): Stream | undefined =>
  streams.find((stream) => stream.codec_type === 'video' && !stream.disposition.attached_pic);

export const gainFor = (loudness: number): number =>
  loudness <= SILENCE || Math.abs(TARGET_LOUDNESS - loudness) <= CLOSE_ENOUGH_DB
    ? 0
    : Math.round(TARGET_LOUDNESS - loudness);

function pictureFaults({ codec_name: codec, pix_fmt: pixels, color_transfer: transfer }: Stream): string[] {
  const isOdd = codec === 'h264' && !/^yuvj?420p$/.test(pixels);
  return [
    ...(PICTURES.test(codec) ? (isOdd ? [pixels] : []) : [codec]),
    ...(HDR.test(transfer) ? ['HDR'] : []),
  ];
}

/** ffmpeg turns a rotated picture upright by itself when it encodes it anew. */
function encodingOf({ color_transfer: transfer, field_order: fields }: Stream, can: Abilities): string[] {
  const isHdr = HDR.test(transfer);
  const filters = [
    ...(/^(tt|bb|tb|bt)$/.test(fields) ? ['yadif'] : []),
    // The pixel format that browsers decode needs an even width and height.
    'scale=trunc(iw/2)*2:trunc(ih/2)*2',
    ...(isHdr && can.mapsTones ? [TO_ORDINARY_RANGE] : []),
    ...(isHdr ? [TAG_ORDINARY_RANGE] : []),
    'format=yuv420p',
  ];
  return [
    ...['-vf', filters.join(',')],
    ...(can.hasX264
      ? ['-c:v', 'libx264', '-crf', '20', '-preset', 'veryfast']
      : ['-c:v', 'h264', '-b:v', '8M']),
    ...(isHdr
      ? [
          '-color_trc',
          'bt709',
          ...(can.mapsTones ? ['-color_primaries', 'bt709', '-colorspace', 'bt709'] : []),
        ]
      : []),
  ];
}

/** `isClip` is false for a film that is one video. The copy keeps every language and every text subtitle. */
export function planFor(
  probe: Probe,
  picture: Stream,
  can: Abilities,
  { isClip, gain }: { isClip: boolean; gain: number },
): Plan {
  const sounds = soundsOf(probe, can);
  const first = probe.streams.find((stream) => stream.codec_type === 'audio');
  const plays = (codec: string): boolean => SOUNDS.test(codec) || (!isClip && LONG_FILM_SOUNDS.test(codec));
  const faults = pictureFaults(picture);
  const comesOutPale = faults.includes('HDR') && !can.mapsTones;
  const { format_name: container } = probe.format;
  const texts = probe.streams.filter((stream) => TEXTS.test(stream.codec_name));
  return {
    comesOutPale,
    reasons: [
      ...faults.map((fault) =>
        fault === 'HDR' && comesOutPale ? 'HDR, which this ffmpeg leaves pale' : fault,
      ),
      ...(first && !plays(first.codec_name) ? [`${first.codec_name || 'unknown'} sound`] : []),
      ...(CONTAINERS.test(container) ? [] : [`${container} file`]),
      ...(gain ? [`${Math.abs(gain)} dB too ${gain > 0 ? 'quiet' : 'loud'}`] : []),
    ],
    args: [
      ...[picture, ...sounds, ...texts].flatMap(({ index }) => ['-map', `0:${index}`]),
      // An MP4 cannot hold VP8, and an AVI has no times for H.264's frames.
      ...(faults.length > 0 || picture.codec_name === 'vp8' || container === 'avi'
        ? encodingOf(picture, can)
        : ['-c:v', 'copy']),
      ...(gain
        ? ['-af', `aformat=channel_layouts=stereo,volume=${gain}dB,alimiter=limit=0.89:level=false`]
        : []),
      ...['-c:a', 'aac', '-ac', '2', '-c:s', 'mov_text', '-movflags', '+faststart', '-f', 'mp4'],
    ],
  };
}
