import { StoryError } from './story';

export const MAX_STORY_BYTES = 32 * 1024 * 1024;
export const MAX_NESTING = 200;
/** Parsing `{},` takes thirty times its size in memory. Bandersnatch has about 20,000 values. */
const MAX_VALUES = 1_000_000;

/** `name =`, `const name =` or `export default`, after any comments. */
const SCRIPT_PREFIX =
  /^(?:\s|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:export\s+default\s*|(?:export\s+)?(?:(?:var|let|const)\s+)?[\w$.]+\s*=\s*)?/;
const PREFIX_LIMIT = 4096;

const prefixOf = (text: string): string => SCRIPT_PREFIX.exec(text.slice(0, PREFIX_LIMIT))?.[0] ?? '';

/** Whether a file that starts with this text could be JSON, bare or behind a script's prefix. */
export const startsLikeJson = (text: string): boolean => /[{[]/.test(text.charAt(prefixOf(text).length));

/** Refuses, without parsing it, JSON that is nested too deeply or holds too many values. */
function refuseExcess(json: string): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === ',' || character === '{' || character === '[') {
      if (character !== ',' && ++depth > MAX_NESTING)
        throw new StoryError(`It is nested more than ${MAX_NESTING} levels deep, which no story is.`);
      if (++values > MAX_VALUES)
        throw new StoryError('It has more than a million values, which no story has.');
    }
  }
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let index = 0; index < position; index++) if (text[index] === '\n') line++;
  return line;
}

function syntaxFault(json: string, error: unknown): StoryError {
  const message = error instanceof Error ? error.message : String(error);
  const position = Number(/at position (\d+)/.exec(message)?.[1] ?? NaN);
  if (position >= json.length || /end of (JSON|data)/i.test(message))
    return new StoryError('It is not valid JSON: it stops in the middle. Copy the whole file again.');
  const line = Number.isNaN(position) ? '' : ` at line ${lineAt(json, position)}`;
  const cause = message.replace(/( in JSON)? at position.*| is not valid JSON$/, '').replace(/\s+/g, ' ');
  return new StoryError(`It is not valid JSON${line}: ${cause}.`);
}

/** Parses JSON, which may be wrapped in a script such as `const story = {…};`. The wrapping is cut off and never run. */
export function parseStoryJson(text: string): unknown {
  const prefix = prefixOf(text);
  let end = text.length;
  // Ctrl-Z is the end-of-file mark that some Windows tools append.
  while (end > prefix.length && ' \t\r\n;\x1a'.includes(text.charAt(end - 1))) end--;
  if (end === prefix.length) throw new StoryError('It is empty.');
  // Line breaks of the prefix stay, so that line numbers in messages are the file's own.
  const json = prefix.replace(/[^\n]/g, '') + text.slice(prefix.length, end);
  refuseExcess(json);
  try {
    return JSON.parse(json);
  } catch (error) {
    throw syntaxFault(json, error);
  }
}
