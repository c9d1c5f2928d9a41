import type { Recap } from '../../shared/protocol/down';
import { el } from '../../ui/browser/element';
import { drawRecap } from '../../ui/results/recap';
import { partyWords } from '../../ui/words/party';
import { t } from '../../ui/words/screen';

const ROLL = { afterMs: 6000, tickMs: 40 };

/** A story that is stuck cannot be told from one that has ended, so the small print says what to do then. */
const drawEnding = (hostGoesOn: boolean): HTMLElement =>
  el(
    'header.ending',
    el('h2', partyWords.t('theEnd')),
    el('p', hostGoesOn ? partyWords.t('hostGoesOn') : t('againOnPhones')),
    el('small.muted', t('notTheEnd')),
  );

/** Nobody on the sofa can scroll, so a long path rolls past like credits, until someone points at it. */
export function drawSummary(recap: Recap | null, theEnd = false, hostGoesOn = false): HTMLElement {
  const panel = Object.assign(
    el('.panel.summary', theEnd && drawEnding(hostGoesOn), recap && drawRecap(recap)),
    {
      tabIndex: 0,
    },
  );
  function roll(): void {
    const atEnd = panel.scrollTop + panel.clientHeight >= panel.scrollHeight - 1;
    if (!panel.isConnected || atEnd) return;
    if (!panel.matches(':hover, :focus-within')) panel.scrollTop += 1;
    setTimeout(roll, ROLL.tickMs);
  }
  if (!matchMedia('(prefers-reduced-motion: reduce)').matches) setTimeout(roll, ROLL.afterMs);
  return panel;
}
