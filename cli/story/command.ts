import { existsSync } from 'node:fs';
import type { Assembly } from '../../stories/engine/assemble';
import { StoryError, choicesOf, type Story } from '../../stories/engine/story';
import { walk } from '../../stories/engine/walk';
import { endingsOf } from '../../stories/map/endings';
import { counted } from '../../stories/text/counted';
import { mendQuotes, recoverOptions } from '../settings/arguments';
import { mend } from '../mend/mend';
import { load } from './load';
import { printMap } from './map';
import { UsageError, UserError } from '../terminal/user-error';

const USAGE = `Usage:
  story check FILE...                  Count segments and choice moments, and list any faults
  story walk FILE... --choices LIST    Print the segments entered; one line for each --choices
  story map FILE... > map.svg          Draw the whole story
  story mend FOLDER [--level]          Convert the clips that would not play; even out their loudness
  story publish PATH --out DIR         Write a folder or a ZIP for any static host; see story publish --help

FILE... is a film's folder, archive or link; a Twine story; or a segment map and a moments file.
LIST answers each choice in turn: an option's index from 0, "-" for no answer, or the
digits of a code. For example: --choices 0,1,-,1234`;

/** Not util.parseArgs: it refuses a value that starts with a dash, and a list may. */
function readArguments(args: string[]): { paths: string[]; lists: string[] } {
  const paths: string[] = [];
  const lists: string[] = [];
  const rest = [...args];
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--choices') {
      const list = rest.shift();
      if (list === undefined) throw new UsageError('--choices needs a list of answers.');
      lists.push(list);
    } else if (arg.startsWith('--choices=')) lists.push(arg.slice('--choices='.length));
    else if (arg.startsWith('--')) throw new UsageError(`Unknown option ${arg}.`);
    else paths.push(arg);
  }
  if (paths.length === 0) throw new UsageError('Name the story files, or their folder.');
  return { paths, lists };
}

/** An author who marks endings or credits can see here what will be counted. */
function printEndings(story: Story): void {
  if (!story.hasNames || ![...story.segments.values()].some(({ ending, credits }) => ending ?? credits))
    return;
  const names = [...endingsOf(story)].map((name) => `"${name}"`);
  console.log(`${counted(names.length, 'ending')}: ${names.join(', ')}`);
}

function check({ title, story, faults, warnings = [], notes }: Assembly & { title?: string }): number {
  if (title) console.log(`\n${title}`);
  if (story)
    console.log(
      `${counted(story.segments.size, 'segment')}, ${counted(choicesOf(story).length, 'choice moment')}`,
    );
  if (story) printEndings(story);
  for (const note of notes) console.log(`Note: ${note}`);
  for (const warning of warnings) console.log(`Warning: ${warning}`);
  if (faults.length > 0) console.log([`${counted(faults.length, 'fault')}:`, ...faults].join('\n'));
  else
    console.log(
      warnings.length > 0
        ? `It plays, but not as it was written: ${counted(warnings.length, 'warning')}.`
        : 'No faults.',
    );
  return faults.length > 0 ? 1 : 0;
}

function printWalk(story: Story, list: string): void {
  const answers = list.trim() === '' ? [] : list.split(',').map((text) => text.trim());
  const { segments, unused } = walk(story, answers);
  console.log(segments.map((id) => (story.hasNames && /[\s"]/.test(id) ? JSON.stringify(id) : id)).join(' '));
  if (unused > 0) console.error(`The story ended with ${counted(unused, 'answer')} unused.`);
}

function runMend(args: string[]): Promise<number> {
  const typed = recoverOptions(
    mendQuotes(args),
    { level: { type: 'boolean' } },
    process.env,
    'run story -- mend FOLDER',
  );
  const { paths, lists } = readArguments(typed.filter((arg) => arg !== '--level'));
  const [path = ''] = paths;
  if (paths.length > 1 || lists.length > 0) throw new UsageError('"mend" takes one folder, and --level.');
  if (!existsSync(path)) throw new UserError(`${path}: There is no such folder.`);
  return mend(path, typed.includes('--level'));
}

async function run([command, ...args]: string[]): Promise<number> {
  if (command === 'mend') return runMend(args);
  if (command !== 'check' && command !== 'walk' && command !== 'map')
    throw new UsageError(command ? `Unknown command "${command}".` : 'Name a command.');
  const typed = recoverOptions(
    mendQuotes(args),
    { choices: { type: 'string' } },
    process.env,
    'run story -- walk FILE...',
  );
  const { paths, lists } = readArguments(typed);
  if (command !== 'walk' && lists.length > 0) throw new UsageError('--choices belongs to "walk".');
  const { summary, stories } = await load(paths);
  const [assembly, ...others] = stories;
  if (command === 'check') {
    if (summary) console.error(summary);
    return Math.max(...stories.map(check));
  }
  if (!assembly || others.length > 0) throw new StoryError(`${summary?.split('\n')[0]} Name one of them.`);
  if (command === 'map') return printMap(assembly);
  if (!assembly.story || assembly.faults.length > 0) throw new StoryError(assembly.faults.join('\n'));
  for (const list of lists.length > 0 ? lists : ['']) printWalk(assembly.story, list);
  return 0;
}

/** The `story` command. Returns the exit code: 1 for a fault in the story or the answers, 2 for wrong usage. */
export async function story(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE);
    return 0;
  }
  try {
    return await run(args);
  } catch (error) {
    if (!(error instanceof StoryError || error instanceof UsageError || error instanceof UserError))
      throw error;
    console.error(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : error.message);
    return error instanceof UsageError ? 2 : 1;
  }
}
