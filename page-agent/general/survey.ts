// One look at a page in no known format: its options, fields and text, before anything is decided about them.
import type { Lesson } from '../../shared/page-link/lesson';
import type { FoundOption, Story } from '../adapters/adapter';
import { all, isUsable, isVisible, optionOf, within } from '../adapters/dom';
import { listeningTargets } from '../main-world/listeners';
import { NOTHING } from '../dom/selector';
import { fieldParts } from '../story/fields';
import type { Line } from '../story/parts';
import { isInSiteForm } from '../story/site-forms';
import { textIn } from '../story/text';
import { clickablesIn } from './clickables';
import { corrected, taughtIn, taughtText } from './corrections';
import type { Furniture, Sorted } from './furniture';
import { named } from './meaning';
import { type Stage, holderOf } from './onward';
import { isFrame, isSitePart, isWithin } from './regions';
import { currentSection } from './sections';
import { ancestorsOf, isCovered, isHidden, isInSight } from './sight';
import { withSpeakersFirst } from './speakers';
import { NAMED, TOOL, namesOf, plain } from './vocabulary';

/** Finding what lies over a line is slow, and a transcript's older lines are not shown anyway. */
const MOST_LINES_TESTED = 40;

export interface Survey extends Stage, Pick<Story, 'fields' | 'hasPrivateField'> {
  options: FoundOption[];
  /** To be offered if there is nothing else. */
  spare: FoundOption[];
  restart: Sorted['restart'];
}

/**
 * Limits reading to the box around the taught options. That is for a lesson with no `without`, which says nothing
 * about the rest of the page.
 */
export class TaughtBox {
  /** The box and its ancestors. An ancestor is used once the page has removed the box. */
  private boxes: HTMLElement[] = [];

  /** The nearest element around the taught options that has text of its own. */
  find(lessons: Lesson[]): HTMLElement | undefined {
    if (lessons.some(({ without }) => without)) return undefined;
    const taught = lessons.flatMap(taughtIn);
    const labelled = taught.reduce(
      (sum, { innerText }) => sum + (innerText ?? '').replace(/\s/g, '').length,
      0,
    );
    const around = taught[0] ? ancestorsOf(taught[0]) : [];
    const holdsStory = (box: HTMLElement): boolean =>
      taught.every((element) => box.contains(element)) && box.innerText.replace(/\s/g, '').length > labelled;
    if (taught[0]) this.boxes = around.filter(holdsStory);
    return this.boxes.find((box) => box.isConnected && box.innerText.trim());
  }
}

const isAround = (element: Element): boolean => isFrame(element) || isSitePart(element);

/** A switch for the sound, a list of languages. */
function isPlayerSetting(part: HTMLElement): boolean {
  const input = (part instanceof HTMLLabelElement && part.control) || part;
  if (!input.matches('select, [type="checkbox"], [type="range"]')) return false;
  const labels = [...((input as HTMLInputElement).labels ?? [])];
  return NAMED.setting.test(namesOf(input)) || labels.some(({ innerText }) => TOOL.test(plain(innerText)));
}

function fieldsIn(root: HTMLElement, options: FoundOption[], hasWays: boolean): HTMLElement[] {
  return fieldParts([root], NOTHING).filter(
    (part) =>
      !isInSiteForm(part) &&
      !part.matches('[type="search"]') &&
      !isPlayerSetting(part) &&
      // A slider beside sound or pictures sets the volume.
      !(part.matches('[type="range"]') && document.querySelector('video, audio')) &&
      // A story with no options may keep its command line in its footer.
      !isWithin(part, hasWays ? isAround : isSitePart) &&
      !options.some(
        ({ element }) => element.contains(part) || (element as HTMLLabelElement).control === part,
      ) &&
      (!isVisible(part) || (isInSight(part) && !isCovered(part))),
  );
}

function isReadable(line: Line, index: number, { length }: Line[]): boolean {
  const holder = holderOf(line);
  return index < length - MOST_LINES_TESTED ? isVisible(holder) : isInSight(holder) && !isHidden(holder);
}

export function survey(lessons: Lesson[], furniture: Furniture, box: HTMLElement | undefined): Survey {
  const root = document.querySelector<HTMLElement>('dialog:modal') ?? box ?? document.body;
  const isInSection = currentSection() ?? ((): boolean => true);
  const listening = listeningTargets();
  const { options: clickables, surfaces } = clickablesIn(root, listening);
  const { story, spare, restart } = furniture.sort(clickables.filter(isInSection).map(optionOf).map(named));
  const options = corrected(story, lessons);
  const parts = fieldsIn(root, options, options.length > 0).filter(isInSection);

  const boxes = taughtText(lessons);
  const controls = [
    ...within([root], 'a[href], button'),
    ...clickables,
    ...options.map(({ element }) => element),
  ];
  const read = (isSkipped: (element: Element) => boolean): ReturnType<typeof textIn> => {
    const text = textIn(
      boxes ?? [root],
      (element) => (element.localName === 'form' ? isInSiteForm(element) : isSkipped(element)),
      controls,
      parts,
    );
    const lines = text.lines.filter(({ isProse, start }) => isProse && isInSection(start)).filter(isReadable);
    return { ...text, lines: withSpeakersFirst(lines) };
  };
  const text = read(boxes ? () => false : isAround);
  const hasFramedText = text.lines.length === 0 && all(root, 'header, footer').some(isUsable);
  return {
    ...(hasFramedText ? read(isSitePart) : text),
    options,
    spare: corrected(spare, lessons),
    restart,
    surfaces,
    listening,
    clickables,
  };
}
