// A story's ending, and how to play it again.
import { stock } from '../../ui/words/screen/stock';
import type { FoundOption, Story } from '../adapters/adapter';
import { all, isUsable, textOf } from '../adapters/dom';

/** The whole label of a story's own way back to its start, in the languages that we speak. */
const AGAIN =
  /^\W*(re(start|play|jouer|commencer|iniciar|começar)|(play|start|begin) (again|over)|neustart|nochmal spielen|j[ou]gar de n(ue|o)vo)( the)?( game| story)?\W*$/i;

export const leadsToStart = ({ label }: FoundOption): boolean => AGAIN.test(label);

/** For a format that keeps its reader's place in the tab's storage, so that a reload would come back to the ending. */
export function forgetInSession(keys: RegExp): void {
  try {
    for (const key of Object.keys(sessionStorage)) if (keys.test(key)) sessionStorage.removeItem(key);
  } catch {
    // Storage is blocked, so no place was kept.
  }
}

/** A step that uses the page's own Restart, or else loads the story anew from `start`. */
export function playAgain({ forgetPlace }: Story, start: string): FoundOption {
  function act(): void {
    const own = all(document, 'a, button').find((each) => AGAIN.test(textOf(each)) && isUsable(each));
    if (own && !forgetPlace) return own.click();
    forgetPlace?.();
    if (new URL(start).pathname !== location.pathname) return location.assign(start);
    history.replaceState(null, '', start);
    location.reload();
  }
  return { element: document.body, ...stock('playAgain'), act };
}
