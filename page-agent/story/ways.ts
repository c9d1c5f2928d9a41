// A passage's ways on: whatever a reader could click, each thing once.
import { tidy } from '../../shared/text/tidy';
import type { FoundOption } from '../adapters/adapter';
import { isUsable, optionOf, within } from '../adapters/dom';
import type { Line } from './parts';
import { isInSiteForm } from './site-forms';

/** What is a way on in any story, whatever its format's own links look like. */
export const CONTROLS =
  'a[href], area[href], button, input:is([type="submit"], [type="button"], [type="image"]), details:not([open]) > summary, [onclick], [role="link"], [role="button"]';

/** The whole label of a link to a story's own menus, in the languages that we speak. */
const MENU =
  /^\W*((quick ?|auto ?)?(save|load)s?|settings|options|preferences|menu|restart|credits|full ?screen|mute|ajustes|opciones|guardar|cargar|param[eè]tres|r[eé]glages|sauvegarde[rs]?|charger|einstellungen|optionen|speichern|laden|configura[cç][oõ]es|op[cç][oõ]es|salvar|carregar)( ?(\/|&|and) ?(save|load))?( (a |the |your )?(game|story|progress|menu))?\W*$/i;

export const isMenu = ({ label }: FoundOption): boolean => MENU.test(label);

/** Whether a click on it would take the screen away from the story. */
export function leavesStory(element: HTMLElement): boolean {
  const link = element.closest('a[href], area[href]');
  if (!link) return false;
  const href = link.getAttribute('href')?.trim() ?? '';
  if (link.hasAttribute('download')) return true;
  if (/^(#|javascript:)/i.test(href)) return false;
  // A story that was dropped has no address of its own, so a link within it is known by having no site.
  const isElsewhere = /^([a-z][\w+.-]*:|[/\\]{2})/i.test(href) && !href.startsWith(`${location.origin}/`);
  const path = href.replace(location.origin, '').replace(/[?#].*/, '');
  const isPage =
    /(\.(x?html?|php)|(^|\/)[^./]+\/?|^\.*\/?)$/i.test(path) && (path !== '/' || href.includes('?'));
  return isElsewhere || !isPage || link.getAttribute('target') === '_blank';
}

export const isClickable = (element: Element): boolean =>
  isUsable(element) && getComputedStyle(element).pointerEvents !== 'none';

/** Where a link leads, if its markup says so. Harlowe makes a link of every occurrence of a word. */
function destinationOf(element: HTMLElement): string | undefined {
  if (element.localName === 'tw-enchantment') return '';
  const names = ['data-passage', 'passage-name', 'to', 'data-cb-go'];
  return names.map((name) => element.getAttribute(name)).find(Boolean) ?? undefined;
}

function isRepeat(way: FoundOption, index: number, ways: FoundOption[]): boolean {
  const { element, label, image } = way;
  const destination = destinationOf(element);
  return ways.some((other, at) => {
    if (at === index || other.label !== label || other.image !== image) return false;
    // Of two nested twins the inner is kept, since a click on it bubbles to the outer.
    if (element.contains(other.element)) return true;
    return at < index && destination !== undefined && destination === destinationOf(other.element);
  });
}

/** Hidden ones are kept, because they may be fading in. */
export function waysAmong(elements: HTMLElement[]): FoundOption[] {
  const found = elements.filter((element) => !leavesStory(element) && !isInSiteForm(element)).map(optionOf);
  const clickable = found.filter(({ element }) => isClickable(element));
  const once = new Set(clickable.filter((way, index) => !isRepeat(way, index, clickable)));
  return found
    .filter((way) => once.has(way) || (way.element.checkVisibility() && !isUsable(way.element)))
    .map((way) => ({ ...way, unguarded: isMenu(way) }));
}

/** What a story's own script has made clickable shows only in the pointer's shape. */
export function pointedAt(roots: HTMLElement[]): HTMLElement[] {
  const points = (element: Element | null): boolean =>
    element !== null && getComputedStyle(element).cursor === 'pointer';
  return within(roots, ':not(br, label, summary, input, select)').filter(
    (element) => points(element) && !points(element.parentElement),
  );
}

/** Where several options have the same label, such as "Buy", the rest of its line is added to each. */
export function toldApart(ways: FoundOption[], lines: Line[]): FoundOption[] {
  return ways.map((way) => {
    const twins = ways.filter(({ label }) => label && label === way.label);
    const line = twins.length > 1 && lines.find(({ controls }) => controls.includes(way.element));
    const isAlone = line && twins.filter(({ element }) => line.controls.includes(element)).length === 1;
    return isAlone && line.isProse
      ? { ...way, phrase: undefined, label: `${way.label} (${tidy(line.text.replace(way.label, ''), 60)})` }
      : way;
  });
}
