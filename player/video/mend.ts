/** The ffmpeg command that makes a playable copy of a video, ready to paste. */
import type { Container } from '../../stories/container/container';
import { MENDED, stemOf } from '../../stories/files/names';
import { codecOf, isKnown } from './codecs';

/** Pictures that can go into an MP4 as they are. */
const FITS_MP4 = /^(H\.264|HEVC|AV1|VP9)$/;
/** This pixel format needs an even width and height. */
const H264 = '-vf "pad=ceil(iw/2)*2:ceil(ih/2)*2" -c:v libx264 -crf 20 -preset veryfast -pix_fmt yuv420p';

export type Shell = 'posix' | 'windows';

const thisShell = (): Shell => (/Windows/.test(globalThis.navigator?.userAgent ?? '') ? 'windows' : 'posix');

function quoted(text: string, shell: Shell): string {
  // Windows allows no double quote in a name. Only PowerShell expands anything inside them, and it knows single ones.
  if (shell === 'windows') return /[$`“”„]/.test(text) ? `'${text.replace(/['‘’]/g, '$&$&')}'` : `"${text}"`;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`;
}

/** Adds ./ to a name that ffmpeg would take for an option or a protocol. */
const asPath = (name: string): string => (/^-|:/.test(name) ? `./${name}` : name);

export interface Mending {
  /** The file's name, in the folder where the command is run. */
  name: string;
  /** The video's URL, which ffmpeg then reads instead of `name`. */
  address?: string;
  pictureIsFine: boolean;
  container?: Container;
}

/** It keeps every language and every text subtitle. The sound always becomes AAC, which any MP4 takes. */
export function mendCommand(
  { name, address, pictureIsFine, container }: Mending,
  shell = thisShell(),
): string {
  const tracks = container?.tracks ?? [];
  const picture = tracks.find(({ kind }) => kind === 'picture');
  // An iPhone's spatial sound lies beside its ordinary sound, and would make ffmpeg give up.
  const sounds = tracks.filter(({ kind }) => kind === 'sound');
  const known = sounds.flatMap((track, index) => (isKnown(track) ? `-map 0:a:${index}` : []));
  const texts = tracks
    .filter(({ kind }) => kind === 'subtitles')
    .flatMap(({ openCues, codecId }, index) =>
      openCues && !/^(wvtt|S_TEXT\/WEBVTT)$/.test(codecId) ? `-map 0:s:${index}` : [],
    );
  // An MP4 cannot hold subtitles that overlap. If this Matroska file's picture played here, a Matroska copy's will too.
  const staysMatroska = container?.format === 'matroska' && texts.length > 0 && pictureIsFine;
  const keepsPicture = pictureIsFine && (!picture || FITS_MP4.test(codecOf(picture).name));
  return [
    `ffmpeg -i ${quoted(address ?? asPath(name), shell)} -map 0:V:0`,
    ...(known.length > 0 && known.length < sounds.length ? known : ['-map "0:a?"']),
    ...texts,
    keepsPicture ? '-c:v copy' : H264,
    '-c:a aac -ac 2',
    ...(texts.length > 0 ? [`-c:s ${staysMatroska ? 'copy' : 'mov_text'}`] : []),
    quoted(asPath(`${stemOf(name)}${MENDED}.${staysMatroska ? 'mkv' : 'mp4'}`), shell),
  ].join(' ');
}
