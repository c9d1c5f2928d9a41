// /host.js, the script that an author's tag names. It draws a button, and fetches the page host when that is pressed.
// Pages keep their tag for years, so its address and `data-start` must keep their meaning.
import { isExtensionActive } from '../ui/browser/extension-presence';
import { loaderWords, t } from '../ui/words/loader';
import { translations } from '../ui/words/loader/translations';
import { Corner, button } from './page/corner';
import { noteScripts } from './agent/note-scripts';
import { markedFolder } from './page/tab-mark';

/** Marks the start button, and later the page host's script, so that a second tag on the page adds neither again. */
const MARK = 'data-show-of-hands';

const tag = document.currentScript as HTMLScriptElement;
const site = new URL(tag.src).origin;

function start(language: string): void {
  document.querySelector(`[${MARK}]`)?.remove();
  const script = Object.assign(document.createElement('script'), { src: `${site}/host/page.js` });
  script.setAttribute(MARK, '');
  script.onerror = () => {
    script.remove();
    offer(language).say(t('notLoaded', { site }));
  };
  document.head.append(script);
}

function offer(language: string): Corner {
  const corner = new Corner(
    button(t('startParty'), () => start(language)),
    language,
  );
  corner.layer.host.setAttribute(MARK, '');
  return corner;
}

async function main(): Promise<void> {
  const language = await loaderWords.follow(translations, navigator.languages);
  if (isExtensionActive() || document.querySelector(`script[${MARK}]`)) return;
  const isWanted = 'start' in tag.dataset || markedFolder(site) !== undefined;
  // These are the two newest features that the page host needs, so a browser that has both has the rest.
  if (!('checkVisibility' in tag && 'popover' in tag)) return isWanted ? alert(t('tooOld')) : undefined;
  if (isWanted) start(language);
  else if (!document.querySelector(`[${MARK}]`)) offer(language);
}

if (!isExtensionActive()) noteScripts(site);
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', main);
else void main();
