// Draws the author's map. There is no browser here to measure text, so widths are generous guesses.
import type { Drawing, Size } from '../../stories/map/layout';
import type { LabelledWay } from '../../stories/map/outline';
import { tidy } from '../../shared/text/tidy';
import type { Link, Plan } from './map-graph';

export interface Figure extends Size {
  svg: string;
  /** How far from the left each option's middle is. */
  offsets: number[];
}

export interface Sheet extends Drawing {
  figures: Figure[];
  /** For each of its paths. */
  dashed: boolean[];
}

const LINE = 19;
const PAD = 8;
const MARGIN = 24;
const HEADING = 64;
const SHEET_GAP = 88;
const WIDEST = { text: 320, option: 150, row: 1400 };
const LONGEST_TEXT = 400;

const CAPTIONS: Partial<Record<Plan['kind'], string>> = {
  start: 'Start',
  ending: 'Ending',
  missing: 'Missing',
  unreached: 'Never reached',
};
const KEY = 'Dashed: depends on a variable. → goes on at the box of that name.';

const STYLE = `
text { font: 14px system-ui, sans-serif; fill: #1b1b22; text-anchor: middle; unicode-bidi: plaintext }
.heading, .key { text-anchor: start; unicode-bidi: normal }
.heading { font-size: 20px; font-weight: 700 }
.name { font-weight: 700 }
.key, .caption, .group text, .note { fill: #5a5a68; font-weight: 400 }
path { fill: none; stroke: #6d6d7c; stroke-width: 1.5 }
.if { stroke-dasharray: 5 4 }
.box { fill: #fff; stroke: #6d6d7c }
.option { fill: #ffe9a8 }
.option.if { stroke: #6d6d7c }
.start .box { stroke: #1b1b22; stroke-width: 3 }
.ending .box { fill: #d3f7e3; stroke: #147a47; stroke-width: 3 }
.group .box { fill: #ececf2; stroke: none }
.missing .box, .unreached .box { fill: #ffe6e3; stroke: #c2261a }`;

const escaped = (text: string): string =>
  text.replace(/[\ufffe\uffff]/g, '').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const letters = new Intl.Segmenter();
const lettersOf = (text: string): string[] => [...letters.segment(text)].map(({ segment }) => segment);
const letterWidth = (letter: string): number =>
  /[\u1100-\u11ff\u2190-\uffffMWmw@]/.test(letter)
    ? 15
    : /[\p{Lu}\d]/u.test(letter)
      ? 10.5
      : /[ .,'ijlrtf]/.test(letter)
        ? 5.5
        : 9;
const widthOf = (text: string): number =>
  lettersOf(text).reduce((sum, letter) => sum + letterWidth(letter), 0);
const widest = (widths: number[]): number => widths.reduce((most, width) => Math.max(most, width), 0);

/** Fills rows from the left, each with at least one item. */
function inRows<Item>(items: Item[], width: (item: Item) => number, most: number): Item[][] {
  const rows: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + width(item) > most) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(item);
    used += width(item);
  }
  return rows;
}

function wrapped(text: string, most: number): string[] {
  const words = tidy(text, LONGEST_TEXT).match(/\S+ ?/g) ?? [];
  const parts = words.flatMap((word) => (widthOf(word) > most ? lettersOf(word) : word));
  return inRows(parts, widthOf, most).map((row) => row.join('').trim());
}

const textAt = (x: number, y: number, lines: string[], kind: string): string =>
  lines
    .map((line, at) => `<text class="${kind}" x="${x}" y="${y + at * LINE + 14}">${escaped(line)}</text>`)
    .join('');

const rectAt = (x: number, y: number, { width, height }: Size, kind: string): string =>
  `<rect class="${kind}" x="${x}" y="${y}" width="${width}" height="${height}" rx="7"/>`;

/** A strip across a box, which is drawn once the box's middle is known. */
interface Strip extends Size {
  draw(middle: number, y: number): string;
}

function textStrip(text: string, kind: string): Strip {
  const lines = wrapped(text, WIDEST.text);
  return {
    width: widest(lines.map(widthOf)),
    height: lines.length * LINE,
    draw: (middle, y) => textAt(middle, y, lines, kind),
  };
}

function optionStrips(ways: LabelledWay[], noteOn: (way: LabelledWay) => string, offsets: number[]): Strip[] {
  const options = ways.map((way, index) => {
    const lines = [way.label || `Option ${index + 1}`, noteOn(way)].flatMap((text) =>
      wrapped(text, WIDEST.option),
    );
    const kind = way.isConditional ? 'option if' : 'option';
    return { lines, kind, width: widest(lines.map(widthOf)) + 2 * PAD, height: lines.length * LINE + 4 };
  });
  return inRows(options, ({ width }) => width, WIDEST.row).map((row) => {
    const width = row.reduce((sum, option) => sum + option.width + PAD, -PAD);
    function draw(middle: number, y: number): string {
      let x = middle - width / 2;
      const parts = row.map((option) => {
        const [left, centre] = [x, x + option.width / 2];
        offsets.push(centre);
        x += option.width + PAD;
        return rectAt(left, y + 4, option, option.kind) + textAt(centre, y + 6, option.lines, 'label');
      });
      return parts.join('');
    }
    return { width, height: widest(row.map(({ height }) => height)) + 4, draw };
  });
}

export function figureOf({ names, kind, ending, choices }: Plan, notes: Link[]): Figure {
  const offsets: number[] = [];
  const all = choices.flatMap(({ ways }) => ways);
  const noted = new Map<LabelledWay | undefined, string>();
  for (const { option = -1, name } of notes)
    noted.set(all[option], `${noted.get(all[option]) ?? ''} →${name}`);
  const noteOn = (way?: LabelledWay): string => noted.get(way)?.trim() ?? '';
  const strips = [
    textStrip(
      kind === 'ending' && ending && ending !== names[0] ? `Ending: ${ending}` : (CAPTIONS[kind] ?? ''),
      'caption',
    ),
    textStrip(names.join(', '), 'name'),
    ...choices.flatMap(({ question, ways }) => [
      textStrip(question, 'question'),
      ...optionStrips(ways, noteOn, offsets),
    ]),
    textStrip(noteOn(), 'note'),
  ];
  const width = Math.ceil(widest(strips.map((strip) => strip.width))) + 3 * PAD;
  let y = PAD;
  const content = strips.map((strip) => strip.draw(width / 2, (y += strip.height) - strip.height)).join('');
  const size = { width, height: y + PAD };
  return { ...size, offsets, svg: `<g class="${kind}">${rectAt(0, 0, size, 'box')}${content}</g>` };
}

function sheetAt(x: number, y: number, { paths, dashed, boxes, figures }: Sheet): string[] {
  return [
    `<g transform="translate(${x} ${y})">`,
    ...paths.map((path, index) => `<path${dashed[index] ? ' class="if"' : ''} d="${path}"/>`),
    ...boxes.map((box, index) => `<g transform="translate(${box.x} ${box.y})">${figures[index]?.svg}</g>`),
    '</g>',
  ];
}

/** The sheets stand one under another. It has no XML declaration, so that it may follow white space. */
export function svgOf(title: string, sheets: Sheet[]): string {
  const heading = tidy(title, LONGEST_TEXT);
  const widths = [...sheets.map((sheet) => sheet.width), widthOf(heading) * 1.5, widthOf(KEY)];
  const width = Math.ceil(widest(widths)) + 2 * MARGIN;
  let y = MARGIN + HEADING;
  const drawn = sheets.flatMap((sheet) => {
    const top = y;
    y += sheet.height + SHEET_GAP;
    return sheetAt((width - sheet.width) / 2, top, sheet);
  });
  const height = Math.ceil(y - SHEET_GAP) + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(heading)}</title>`,
    `<style>${STYLE}\n</style>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    textAt(MARGIN, MARGIN, [heading], 'heading') + textAt(MARGIN, MARGIN + 26, [KEY], 'key'),
    ...drawn,
    '</svg>',
  ].join('\n');
}
