// A passage's text as a reader sees it, line by line.
import { MAX_LABEL, MAX_PASSAGE } from '../../shared/limits';
import { SHORT_PASSAGE, lastOf } from '../../shared/text/passage';
import { tidy } from '../../shared/text/tidy';
import { hasWords } from '../adapters/dom';
import type { Line } from './parts';

const NOT_TEXT = 'script, style, noscript, svg, video, audio, rt, [role="status"], [role="progressbar"]';
const BLANK = '____';

/** What a field shows, or undefined for any other element. Only the fields in `controls` give away their value. */
function valueOf(element: Element, controls: Set<Element>): string | undefined {
  if (!element.matches('select, textarea, input:not([type="radio"], [type="checkbox"])')) return undefined;
  if (element.matches('[type="submit"], [type="button"], [type="image"]')) return '';
  const field = element as HTMLInputElement | HTMLSelectElement;
  const value = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.label : field.value;
  return (controls.has(element) && value) || BLANK;
}

const isForScreenReaders = (element: Element, style: CSSStyleDeclaration): boolean =>
  style.position === 'absolute' && style.overflowX !== 'visible' && element.clientWidth <= 1;

/** Every line of `roots`, but for the parts that are skipped. */
export function linesOf(
  roots: Element[],
  isSkipped: (element: Element) => boolean,
  controls: Set<Element>,
): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  const lineAt = (start: Node): Line => {
    if (!line) lines.push((line = { text: '', start, controls: [], isProse: false }));
    return line;
  };

  function write(text: string, node: Node, inControl: boolean): void {
    if (!line && !text.trim()) return;
    const current = lineAt(node);
    current.text += text;
    current.isProse ||= (!inControl && hasWords(text)) || current.text.length > MAX_LABEL;
  }

  function walk(element: Element, inControl: boolean): void {
    if (element.localName === 'br') return void (line = undefined);
    const style = getComputedStyle(element);
    const { display } = style;
    if (display === 'none' || isForScreenReaders(element, style)) return;
    const isBlock = !/^(inline|contents|ruby|table-cell)/.test(display);
    if (isBlock) line = undefined;
    if (element.matches(NOT_TEXT) || isSkipped(element)) return;
    if (display === 'table-cell') write(' ', element, true);
    const isControl = controls.has(element);
    if (isControl) lineAt(element).controls.push(element);
    const value = valueOf(element, controls);
    if (value !== undefined) return write(value, element, true);
    const isShown = style.visibility === 'visible';
    const keepsBreaks = style.getPropertyValue('white-space-collapse') !== 'collapse';
    for (const child of element.childNodes) {
      if (child instanceof Element) walk(child, inControl || isControl);
      if (!(child instanceof Text) || !isShown) continue;
      (keepsBreaks ? child.data.split('\n') : [child.data]).forEach((text, index) => {
        if (index > 0) line = undefined;
        write(text, child, inControl || isControl);
      });
    }
    if (isBlock) line = undefined;
  }

  for (const root of roots) {
    line = undefined;
    if (root.checkVisibility()) walk(root, false);
  }
  for (const each of lines) each.text = tidy(each.text.replace(/\p{Co}/gu, ''), Infinity);
  return lines;
}

/** One paragraph on each line. A passage that is too long loses its start, since its end leads to the options. */
export const passageOf = (lines: Line[]): string =>
  lastOf(lines.map(({ text }) => text).join('\n'), MAX_PASSAGE);

/** The end of a passage, in whole lines where they fit, for wherever a round needs a short name. */
export function questionOf(lines: Line[]): string {
  let text = lines.at(-1)?.text ?? '';
  for (const line of lines.slice(-3, -1).reverse()) {
    if (text.length + line.text.length >= SHORT_PASSAGE) break;
    text = `${line.text} ${text}`;
  }
  return lastOf(text, SHORT_PASSAGE);
}
