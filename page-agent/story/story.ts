// Turns a description of a story format's markup into an adapter.
import type { Adapter, Clock, FoundOption, Reading, Story } from '../adapters/adapter';
import { all, isUsable, within } from '../adapters/dom';
import { NOTHING } from '../dom/selector';
import { clipIn } from '../video/clip';
import { type DialogMarkup, openDialog, withClosing } from './dialog';
import { fieldParts } from './fields';
import type { Line } from './parts';
import { questionOf } from './prose';
import { isInSiteForm, isSiteForm } from './site-forms';
import { mediaIn, textIn } from './text';
import { CONTROLS, isMenu, pointedAt, toldApart, waysAmong } from './ways';

const TRIM = 'nav, footer, [role="navigation"], [role="menu"], [role="toolbar"]';

/** The strings are selectors. */
export interface Markup extends Pick<Adapter, 'root' | 'press'>, Pick<Story, 'accumulates' | 'forgetPlace'> {
  /** The elements that hold the passage: none between two passages, and undefined if this is no such story. */
  passage(root: HTMLElement): HTMLElement[] | undefined;
  /** The format's own links. Ordinary links and buttons count too, unless `onlyLinks`. */
  links?: string;
  onlyLinks?: boolean;
  cycles?: string;
  /** Not part of the story at all: a sidebar, a counter, credits. */
  aside?: string;
  /** Headers and footers. Their text is not the story's, but a link in them may be a way on. */
  trim?: string;
  /** Links outside the passage, which are offered when it has none. */
  spare?: string;
  /** The format's Undo button, which is offered at a dead end. */
  back?: string;
  dialog?: DialogMarkup;
  /** A way on that is no link, such as a click anywhere. It is a step, or one more option beside `links`. */
  onward?(root: HTMLElement, links: FoundOption[]): FoundOption | undefined;
  clock?(passage: HTMLElement): Clock;
  moment?(root: HTMLElement): string;
  video?(root: HTMLElement): HTMLVideoElement | undefined;
}

/**
 * For transcripts: maps each line to the first option that was offered after it. Lines that map to an older option
 * are old.
 */
const offeredAfter = new WeakMap<Node, FoundOption>();

function latest(lines: Line[], first: FoundOption | undefined): Line[] {
  const fresh = lines.filter(({ start }) => {
    const { element, label } = offeredAfter.get(start) ?? first ?? {};
    return element === first?.element && label === first?.label;
  });
  if (first) for (const { start } of fresh) offeredAfter.set(start, first);
  return fresh.length > 0 ? fresh : lines.slice(-1);
}

function linksIn(roots: HTMLElement[], markup: Markup, parts: HTMLElement[]): FoundOption[] {
  const { links = NOTHING, aside = NOTHING, trim = NOTHING, cycles = NOTHING, spare, onlyLinks } = markup;
  const among = (elements: HTMLElement[]): FoundOption[] =>
    waysAmong(
      elements.filter((element) => !element.closest(`${aside}, ${cycles}`) && !parts.includes(element)),
    );
  const ways = among(within(roots, onlyLinks ? links : `${links}, ${CONTROLS}`)).filter(
    (way) => !(isMenu(way) && way.element.closest(`${TRIM}, ${trim}`)),
  );
  if (ways.length > 0 || onlyLinks || roots.length === 0) return ways;
  const others = [...pointedAt(roots), ...(spare ? all(document, spare) : [])];
  return among([...new Set(others)]).filter((way) => !isMenu(way));
}

function read(root: HTMLElement, markup: Markup): Reading | undefined {
  const passage = markup.passage(root);
  if (!passage) return undefined;
  const {
    aside = NOTHING,
    trim = NOTHING,
    cycles = NOTHING,
    dialog: dialogs = {},
    accumulates,
    forgetPlace,
  } = markup;
  const dialog = openDialog(dialogs, passage);
  const roots = dialog ? [dialog] : passage;
  const isHosts = Boolean(dialogs.hosts && dialog?.matches(dialogs.hosts));
  const parts = isHosts
    ? []
    : fieldParts(roots, cycles).filter((part) => !part.closest(aside) && !isInSiteForm(part));
  const links = dialog
    ? withClosing(linksIn(roots, { ...markup, onlyLinks: false, spare: undefined }, parts), dialog, dialogs)
    : linksIn(roots, markup, parts);
  const usable = links.filter(({ element }) => isUsable(element));
  const onward = dialog || roots.length === 0 ? undefined : markup.onward?.(root, usable);
  const beside = onward && usable.length > 0 ? [{ ...onward, unguarded: true }] : [];

  const text = textIn(
    isHosts ? within(roots, 'h1, h2').slice(0, 1) : roots,
    (element) => element.matches(`${aside}, ${TRIM}, ${trim}`) || isSiteForm(element),
    [...within(roots, CONTROLS), ...links.map(({ element }) => element)],
    parts,
  );
  const prose = text.lines.filter(({ isProse }) => isProse);
  const lines = accumulates && !dialog ? latest(prose, usable[0]) : prose;
  const isBare = !dialog && !onward && links.length === 0;
  const back = isBare && markup.back ? all(document, markup.back).find(isUsable) : undefined;
  const moment = [markup.moment?.(root), dialog && passage[0]?.textContent, ...mediaIn(roots)].join();
  const clip = clipIn(roots);
  const clock = passage[0] && markup.clock?.(passage[0]);
  return {
    video: markup.video?.(root) ?? clip,
    choice: {
      options: [...toldApart(links, text.lines), ...beside],
      timing: 'waits',
      question: questionOf(lines),
    },
    steps: onward && [onward],
    story: {
      ...text,
      ...clock,
      lines,
      back,
      clip,
      inDialog: dialog !== undefined,
      moment,
      accumulates,
      forgetPlace,
    },
  };
}

export const storyAdapter = (markup: Markup): Adapter => ({
  root: markup.root,
  press: markup.press,
  read: (root) => read(root, markup),
});
