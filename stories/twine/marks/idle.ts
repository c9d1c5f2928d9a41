/** Marks that are spelled rightly, and still cannot work where they stand. */
import type { Scene } from '../footage/scenes';
import { asks, type Script } from '../script';
import { hasMistypedTrim, readTrim, trimTextIn } from './seconds';

/** A vote closes a second before its options go. */
const SHORTEST_VOTE_MS = 3000;

function onLinks(script: Script): (string | false)[] {
  const { ways, timeout } = script;
  const defaults = ways.filter(({ isDefault }) => isDefault);
  return [
    defaults.length > 1 && 'has {default} on several links. Only the first counts.',
    defaults.length > 0 &&
      !!timeout &&
      'has {default} beside a timed jump, which is taken instead. Remove one.',
    defaults.some(({ code }) => code) &&
      'has {default} on the link with the {code}. No answer counts as a wrong code, so remove it.',
    ways.some(({ isElse }) => isElse) &&
      !ways.some(({ needs, isElse }) => needs.length > 0 && !isElse) &&
      'has {else}, and no other link with an {if}. That link is always offered.',
  ];
}

function onTiming(script: Script, { clip, sound }: Scene): (string | false)[] {
  const { atMs, timeMs } = script;
  if (asks(script))
    return [(timeMs ?? Infinity) < SHORTEST_VOTE_MS && 'has a {time} too short for a vote. Try {time 8}.'];
  return [
    atMs !== undefined &&
      'has {at}, and no options to show. To shorten a clip, trim it with #t=2,4; to time a still, write {time 8}.',
    timeMs !== undefined &&
      !!(clip ?? sound) &&
      'has {time} and no options, so it lasts as long as its footage. To shorten a clip, trim it with #t=2,4.',
  ];
}

function onTags({ videos: [video], music }: Script): (string | false)[] {
  const trims = video?.addresses.flatMap((address) => trimTextIn(address) ?? []) ?? [];
  return [
    trims.some((text) => !readTrim(text)) &&
      'has a #t= that is not a start and a later end in seconds, as in clip.mp4#t=2,4. The whole clip plays.',
    trims.length === 0 &&
      !!video?.addresses.some(hasMistypedTrim) &&
      'has a trim that is not written as in clip.mp4#t=2,4, with a # and a small t. The whole clip plays.',
    !!music?.addresses.some((address) => trimTextIn(address) !== undefined || hasMistypedTrim(address)) &&
      'has #t= on an <audio>. Only a <video> can be trimmed, so cut the sound file itself.',
  ];
}

/** Each text follows the passage's name. */
export const idleMarksIn = (script: Script, scene: Scene): string[] =>
  [...onLinks(script), ...onTiming(script, scene), ...onTags(script)].filter((text) => text !== false);
