import type { Track } from '../../stories/container/container';

export interface Codec {
  name: string;
  kind: 'picture' | 'sound';
  /** For canPlayType. Empty when no browser plays it, or when we do not know it. */
  type: string;
  /** How the player can decode this sound itself: with a decoder that it carries, or one the browser lends. */
  decoder?: 'ours' | 'lent';
}

const picture = (name: string, codec = ''): Codec => ({
  name,
  kind: 'picture',
  type: codec && `video/mp4; codecs="${codec}"`,
});
const sound = (name: string, type = '', decoder?: Codec['decoder']): Codec => ({
  name,
  kind: 'sound',
  type,
  decoder,
});
const inMp4 = (codec: string): string => `audio/mp4; codecs="${codec}"`;

/** Each codec with its MP4 sample entries and its Matroska id. */
const KNOWN: [RegExp, Codec][] = [
  [/^(avc[13]|V_MPEG4\/ISO\/AVC)/, picture('H.264', 'avc1.640028')],
  [/^(hvc1|hev1|dvh[1e]|V_MPEGH\/ISO\/HEVC)/, picture('HEVC', 'hvc1.1.6.L120.90')],
  [/^(av01|V_AV1)/, picture('AV1', 'av01.0.08M.08')],
  [/^(vp09|V_VP9)/, picture('VP9', 'vp09.00.10.08')],
  [/^(mp4v|V_MPEG4\/ISO\/ASP)/, picture('MPEG-4 Part 2', 'mp4v.20.9')],
  [/^V_MPEG2/, picture('MPEG-2')],
  [/^(apc[hnso]|ap4[hx]|V_PRORES)/, picture('ProRes')],
  [/^(mp4a|A_AAC)/, sound('AAC', inMp4('mp4a.40.2'), 'lent')],
  [/^(Opus|A_OPUS)/, sound('Opus', inMp4('opus'), 'lent')],
  [/^(fLaC|A_FLAC)/, sound('FLAC', inMp4('flac'), 'lent')],
  [/^(\.mp3|A_MPEG\/L3)/, sound('MP3', 'audio/mpeg', 'lent')],
  [/^A_VORBIS/, sound('Vorbis', 'audio/webm; codecs="vorbis"', 'lent')],
  [/^(sowt|twos|[il]pcm|in24|in32|fl32|A_PCM)/, sound('PCM', 'audio/wav', 'ours')],
  [/^(ec-3|A_EAC3)/, sound('E-AC-3', inMp4('ec-3'), 'ours')],
  [/^(ac-3|A_AC3)/, sound('AC-3', inMp4('ac-3'), 'ours')],
  [/^(dts[cehlx]|A_DTS)/, sound('DTS', inMp4('dtsc'))],
  [/^(mlpa|A_TRUEHD)/, sound('TrueHD', inMp4('mlpa'))],
  [/^(\.mp2|A_MPEG\/L2)/, sound('MP2')],
  [/^(alac|A_ALAC)/, sound('ALAC', inMp4('alac'))],
];

export const isKnown = ({ codecId }: Track): boolean => KNOWN.some(([pattern]) => pattern.test(codecId));

/** An unknown codec is named by its id in the file. */
export const codecOf = ({ codecId, kind }: Track): Codec =>
  KNOWN.find(([pattern]) => pattern.test(codecId))?.[1] ??
  (kind === 'picture' ? picture : sound)(codecId.replace(/^[AV]_/, '').slice(0, 20));
