import { t } from '../../ui/words/player';
import { SHORTFALL_MS } from '../playback/director';
import type { SoundTrouble } from '../sound/soundtrack';
import type { Subtitles } from '../../stories/subtitles/cue';
import { clockTime } from './clock-time';
import { mendCommand } from './mend';
import type { Probe } from './probe';

export interface Warning {
  text: string;
  /** A command line that mends it. */
  command?: string;
}

function withCommand(text: string, name: string, probe: Probe, address?: string): Warning {
  const pictureIsFine = probe.opens && probe.badPicture === undefined;
  return {
    text: `${text} ${t(address ? 'convertAddress' : 'convert')}`,
    command: mendCommand({ name, address, pictureIsFine, container: probe.container }),
  };
}

function decodingFault(
  name: string,
  { opens, badPicture, badSound, maybeSilent }: Probe,
): string | undefined {
  const named = (codec = ''): string => codec && ` (${codec})`;
  const values = { name, picture: named(badPicture), sound: named(badSound) };
  if (badPicture !== undefined) return t(badSound === undefined ? 'badPicture' : 'badBoth', values);
  if (!opens) return t('cannotOpen', values);
  if (badSound !== undefined) return t('badSound', values);
  return maybeSilent ? t('maybeSilent', values) : undefined;
}

const shortfall = ({ durationMs }: Probe, storyMs: number): string | undefined =>
  durationMs + SHORTFALL_MS < storyMs
    ? t('shorter', { video: clockTime(durationMs), story: clockTime(storyMs) })
    : undefined;

/** Why a film cannot be watched to its end with this video. A lack of sound does not stop it. */
export function fatalFault(name: string, probe: Probe, storyMs = 0): string | undefined {
  if (probe.isIncomplete) return t('incomplete', { name });
  if (probe.cannotJump) return t('cannotJump', { name });
  const isSeen = probe.opens && probe.badPicture === undefined;
  return isSeen ? shortfall(probe, storyMs) : decodingFault(name, probe);
}

/** `address` is given for a video that is not on this computer. */
export function videoWarnings(name: string, probe: Probe, storyMs = 0, address?: string): Warning[] {
  const warnings: Warning[] = [];
  if (probe.isIncomplete) warnings.push({ text: t('incomplete', { name }) });
  if (probe.cannotJump) warnings.push({ text: t('cannotJump', { name }) });
  // No conversion can bring back what is missing.
  const fault = probe.isIncomplete ? undefined : decodingFault(name, probe);
  if (fault) warnings.push(withCommand(fault, name, probe, address));
  const shorter = !probe.isIncomplete && shortfall(probe, storyMs);
  if (shorter) warnings.push({ text: shorter });
  return warnings;
}

export const soundWarning = (trouble: SoundTrouble, name: string, probe: Probe, address?: string): Warning =>
  withCommand(t(trouble === 'slow' ? 'soundSlow' : 'soundFailed', { name }), name, probe, address);

export function subtitleWarnings(name: string, { cues, unreadable }: Subtitles, storyMs = 0): Warning[] {
  const endMs = cues.reduce((last, cue) => Math.max(last, cue.endMs), 0);
  const warnings: Warning[] = [];
  if (endMs < storyMs * 0.75 && storyMs - endMs > 60_000)
    warnings.push({
      text: t('subtitlesEndEarly', { name, end: clockTime(endMs), story: clockTime(storyMs) }),
    });
  if (unreadable > 0) warnings.push({ text: t('subtitlesUnreadable', { name, count: unreadable }) });
  return warnings;
}
