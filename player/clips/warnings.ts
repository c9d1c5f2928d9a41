/** What this browser cannot show of a film's footage. */
import { t } from '../../ui/words/player';
import { readContainer } from '../../stories/container/read';
import { baseName, extensionOf, kindByName } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import { codecOf } from '../video/codecs';
import { probeVideo } from '../video/probe';
import { videoWarnings, type Warning } from '../video/warnings';
import { imageOf, loads } from './shot';

/** Enough for most films. A larger one is shot on the same few cameras, so its first scenes stand for the rest. */
export const SCENES_LOOKED_AT = 30;

async function stillWarning(still: Source): Promise<Warning | undefined> {
  const isShown = await loads(imageOf(still));
  return isShown ? undefined : { text: t('badStill', { name: baseName(still.path) }) };
}

/** Opens the file to check it. A clip with no sound is fine, but the browser itself must decode any that it has. */
export async function footageWarning(file: Source): Promise<Warning | undefined> {
  // A file that its host does not send needs no converting.
  const cause =
    file.isRemote &&
    (await file.read(0, 1).then(
      () => '',
      (error: Error) => error.message,
    ));
  if (cause) return { text: cause };
  if (kindByName(file.path) === 'picture') return stillWarning(file);
  if (kindByName(file.path) === 'sound') return undefined;
  const probe = await probeVideo(file);
  const { sounds = [] } = probe;
  const badSound = sounds.some(({ playedBy }) => playedBy === 'browser') ? undefined : sounds[0]?.codecName;
  return videoWarnings(baseName(file.path), { ...probe, badSound, maybeSilent: false })[0];
}

/** A quick check that reads only the file's name and headers. */
export async function looksPlayable(file: Source): Promise<boolean> {
  if (kindByName(file.path) === 'picture') return !/^hei[cf]$/.test(extensionOf(file.path));
  const container = await readContainer(file);
  const video = document.createElement('video');
  const tracks = container?.tracks.filter(({ kind }) => kind !== 'subtitles');
  return !container?.isCutShort && !!tracks?.every((track) => video.canPlayType(codecOf(track).type));
}
