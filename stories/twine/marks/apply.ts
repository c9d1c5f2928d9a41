/** What each mark does to its link or its scene. docs/story-format.md lists them. */
import { MAX_DIGITS } from '../../../shared/limits';
import { tidy } from '../../../shared/text/tidy';
import { MAX_NAME_LETTERS } from '../limits';
import type { Mark } from '../markup/pieces';
import { plain } from '../markup/plain';
import type { Script, Way } from '../script';
import { readChange, readNeed } from './memory';
import { readSeconds } from './seconds';

const MAX_ENDING_LETTERS = 80;

/** The longest countdown must fit in the player's silent video: see player/clips/pulse.ts. */
const SECONDS = {
  at: { field: 'atMs', least: 0, most: 36_000, example: '{at 12.5}' },
  time: { field: 'timeMs', least: 1, most: 300, example: '{time 8}' },
} as const;

/** These belong to the scene wherever they stand. The others belong to the link on their line. */
export const isForScene = ({ word }: Mark): boolean => word === 'at' || word === 'time' || word === 'ending';

interface Context {
  script: Script;
  /** The link on the mark's line. */
  way?: Way;
  wholeNames: ReadonlySet<string>;
}

function setSeconds(word: keyof typeof SECONDS, rest: string, script: Script): void {
  const { field, least, most, example } = SECONDS[word];
  const ms = readSeconds(rest.replace(/^=\s*/, '')) ?? -1;
  if (ms < least * 1000 || ms > most * 1000)
    script.slips.add(`has a {${word}} that is not ${least} to ${most} seconds, as in ${example}.`);
  else if (script[field] !== undefined) script.slips.add(`has {${word}} twice. Only the first counts.`);
  else script[field] = ms;
}

function setEnding(rest: string, script: Script): void {
  if (script.ending !== undefined) script.slips.add('has {ending} twice. Only the first counts.');
  else script.ending = tidy(plain(rest), MAX_ENDING_LETTERS);
}

function remember({ word, rest }: Mark, { script, way, wholeNames }: Context): string | undefined {
  const change = readChange(rest, word === 'remember', wholeNames);
  if (change) return void (way ?? script).sets.push(change);
  const counters = word === 'remember' ? ', {remember trust +1} or {remember trust = 3}' : '';
  return `has {${word}} without a plain name, as in {${word} key}${counters}.`;
}

function need({ word, rest }: Mark, way: Way, { wholeNames }: Context): string | undefined {
  const read = readNeed(rest, wholeNames);
  if (read) return void way.needs.push({ ...read, isSo: read.isSo === (word === 'if') });
  return `has {${word}} without a plain name, as in {${word} key} or {${word} trust >= 2}.`;
}

/** Returns the fault, if the mark has one. A slip that leaves the film playable is added to the script's. */
export function applyMark(mark: Mark, context: Context): string | undefined {
  const { word, rest } = mark;
  const { script, way } = context;
  if (rest.length > MAX_NAME_LETTERS && word !== 'code')
    return `has {${word}} with a name of more than 1,000 letters.`;
  switch (word) {
    case 'at':
    case 'time':
      return void setSeconds(word, rest, script);
    case 'ending':
      return void setEnding(rest, script);
    case 'remember':
    case 'forget':
      return remember(mark, context);
    case 'default':
    case 'else':
      if (way) way[word === 'else' ? 'isElse' : 'isDefault'] = true;
      else script.slips.add(`has {${word}} on a line with no link. Write it after one: [[Hall]] {${word}}.`);
      return undefined;
  }
  if (!way) return `has {${word}} on a line with no link.`;
  if (word !== 'code') return need(mark, way, context);
  if (!/^\d+$/.test(rest) || rest.length > MAX_DIGITS)
    return `has a {code} that is not 1 to ${MAX_DIGITS} digits.`;
  way.code = rest;
  return undefined;
}
