/** Reads one passage into a script. */
import { StoryError } from '../engine/story';
import { MAX_NAME_LETTERS, MAX_PASSAGE_LETTERS } from './limits';
import { scanPassage } from './markup/markup';
import type { Jump, Link, Mark, Piece } from './markup/pieces';
import { plain } from './markup/plain';
import { applyMark, isForScene } from './marks/apply';
import { WORKED_OUT, waysOn, type Script, type Way } from './script';

const SENTENCE_END = /[.?!:…。？！]["”»'*/_\s]*$/;
/** Two slashes end SugarCube's italics. */
const BETWEEN_OPTIONS = /[|,;.·•–—-]|(?<!\/)\/(?!\/)/g;
const hasLetters = (text: string): boolean => /\p{L}/u.test(text);
const textIn = (pieces: Piece[]): string =>
  pieces.map((piece) => ('text' in piece ? piece.text : '')).join('');

/** Whether a link is offered only sometimes. */
const isConditional = ({ needs, isElse }: Way): boolean => needs.length > 0 || !!isElse;

/** Pairs each mark with the link before it, or with the one after it if the line starts with a mark. */
function marksIn(line: Piece[]): [Mark, Link | undefined][] {
  const links = line.filter((piece) => piece.kind === 'link');
  const marksLead =
    line.find((piece) => piece.kind === 'link' || (piece.kind === 'mark' && !isForScene(piece)))?.kind ===
    'mark';
  const marks: [Mark, Link | undefined][] = [];
  let passed = 0;
  for (const piece of line) {
    if (piece.kind === 'link') passed++;
    if (piece.kind === 'mark')
      marks.push([piece, (marksLead ? links[passed] : undefined) ?? links[passed - 1]]);
  }
  return marks;
}

/** Returns a line's words. A link's label is kept if it is part of a sentence, and dropped if it follows one or stands alone. */
function wordsOf(line: Piece[], ways: Map<Piece, Way>): string {
  if (ways.size > 0 && !hasLetters(textIn(line))) return '';
  const lastWords = line.findLastIndex((piece) => hasLetters(textIn([piece])));
  const trailing = line.slice(lastWords + 1).filter((piece) => ways.has(piece));
  const indexOf = (piece?: Piece): number => (piece ? line.indexOf(piece) : line.length);
  const [first, last] = [indexOf(trailing[0]), indexOf(trailing.at(-1))];
  const endsSentence =
    !SENTENCE_END.test(textIn(line.slice(0, first))) &&
    (trailing.length === 1 || SENTENCE_END.test(textIn(line.slice(last))));
  const words = line.map((piece, index) => {
    if (piece.kind !== 'link') return textIn([piece]);
    const way = ways.get(piece);
    return way && !isConditional(way) && !piece.isGoverned && (index < first || endsSentence)
      ? way.label
      : '';
  });
  const rest = words.splice(first).join('');
  const whole = words.join('') + (endsSentence ? rest : rest.replace(BETWEEN_OPTIONS, ''));
  return plain(trailing.length > 0 ? whole.replace(/\(\s*\)\s*$/, '') : whole);
}

/** A `{remember}` or `{forget}` that stands alone below a link. It belongs to the scene, but looks like the link's. */
function changeBelowLink(lines: Piece[][]): Mark | undefined {
  let isBelowLink = false;
  for (const line of lines) {
    if (line.some(({ kind }) => kind === 'link')) isBelowLink = true;
    else if (hasLetters(textIn(line))) isBelowLink = false;
    else if (isBelowLink)
      for (const piece of line)
        if (piece.kind === 'mark' && (piece.word === 'remember' || piece.word === 'forget')) return piece;
  }
  return undefined;
}

/** Merges identical links. One that appears more than once, as in both branches of an if, counts as unconditional. */
function withoutRepeats(ways: Way[]): Way[] {
  const distinct = new Map<string, Way>();
  for (const way of ways) {
    const always = { ...way, conditions: undefined };
    const key = JSON.stringify(always);
    distinct.set(key, distinct.has(key) ? always : way);
  }
  return [...distinct.values()];
}

/** An unconditional jump replaces the links. If it is delayed, the links stay and it is taken when nobody answers. */
function addJumps(script: Script, jumps: Jump[]): void {
  const wayTo = (target: string): Way => ({ label: '', target, needs: [], sets: [] });
  for (const { target, conditions } of jumps) {
    if (target === undefined) script.macros.add(WORKED_OUT);
    else if (conditions.length > 0) script.unsureJumps.push({ ...wayTo(target), conditions });
  }
  const certain = jumps.filter(({ conditions }) => conditions.length === 0);
  const { target, waits } = certain.find((jump) => !jump.waits) ?? certain[0] ?? {};
  if (target === undefined) return;
  const hasOtherWay = script.ways.some((way) => way.target !== target);
  if (waits && hasOtherWay) script.timeout = wayTo(target);
  else if (hasOtherWay || script.ways.length === 0) script.ways = [wayTo(target)];
}

function scriptOf(text: string, format = '', wholeNames: ReadonlySet<string> = new Set()): Script {
  if (text.length > MAX_PASSAGE_LETTERS) throw new StoryError('is longer than 100,000 letters.');
  const { lines, jumps, macros, slips, videos, picture, music } = scanPassage(text, format);
  const found = { macros, slips, videos, picture, music };
  const script: Script = { text: '', ways: [], unsureJumps: [], sets: [], faults: [], ...found };

  /** Many links may share one long label, which is read once. */
  const labels = new Map<string, string>();
  function readLabel(label: string): string {
    const inner = scanPassage(label, format);
    for (const macro of inner.macros) macros.add(macro);
    for (const slip of inner.slips) slips.add(slip);
    // A label of signs alone, such as ">>", is not markup.
    const words = plain(inner.lines.map(textIn).join(' ')) || (hasLetters(label) ? '' : label.trim());
    return words.slice(0, MAX_NAME_LETTERS);
  }

  function wayOf({ label, target, picture, conditions }: Link): Way {
    const words = labels.get(label) ?? readLabel(label);
    labels.set(label, words);
    return { label: words, target, picture, needs: [], sets: [], ...(conditions && { conditions }) };
  }

  let isEndingBesideLink = false;
  const said = lines.map((line) => {
    if (line.length === 0) return '';
    const ways = new Map<Piece, Way>(
      line.flatMap((piece) => (piece.kind === 'link' ? [[piece, wayOf(piece)]] : [])),
    );
    for (const [mark, link] of marksIn(line)) {
      const fault = applyMark(mark, { script, way: link && ways.get(link), wholeNames });
      isEndingBesideLink ||= mark.word === 'ending' && !!link;
      if (fault && !script.faults.includes(fault)) script.faults.push(fault);
    }
    script.ways.push(...ways.values());
    return wordsOf(line, ways);
  });
  script.text = said.filter(Boolean).join('\n');
  script.ways = withoutRepeats(script.ways);
  addJumps(script, jumps);

  if (isEndingBesideLink && script.ways.length > 1) {
    script.ending = undefined;
    slips.add(
      'has {ending} on one of its links. Write it on a line of its own, in the passage that is the ending.',
    );
  }

  const stray = waysOn(script).length > 1 && changeBelowLink(lines);
  if (stray)
    slips.add(
      `has {${stray.word}} on a line below a link, so it counts whichever link is taken. Write it on its link's line, or above all the links.`,
    );

  const codes = script.ways.filter(({ code }) => code).length;
  if (codes > 1 || (codes > 0 && (script.ways.length > 2 || script.ways.some(isConditional))))
    script.faults.push('asks for a code, so it takes one link with {code}, at most one other, and no {if}.');
  return script;
}

/** `wholeNames` are the story's names that must not be taken apart: see `wholeNamesIn`. */
export function readScript(text: string, format?: string, wholeNames?: ReadonlySet<string>): Script {
  try {
    return scriptOf(text, format, wholeNames);
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
    return { ...scriptOf(''), faults: [error.message] };
  }
}
