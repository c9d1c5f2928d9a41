import type { Recap } from '../../shared/protocol/down';
import { el } from '../../ui/element';
import { drawRecap } from '../../ui/recap';

const ROLL = { afterMs: 6000, tickMs: 40 };

/** Nobody on the sofa can scroll, so a long path rolls past like credits, until someone points at it. */
export function drawSummary(recap: Recap): HTMLElement {
  const panel = Object.assign(el('.panel.summary', drawRecap(recap)), { tabIndex: 0 });
  function roll(): void {
    const atEnd = panel.scrollTop + panel.clientHeight >= panel.scrollHeight - 1;
    if (!panel.isConnected || atEnd) return;
    if (!panel.matches(':hover, :focus-within')) panel.scrollTop += 1;
    setTimeout(roll, ROLL.tickMs);
  }
  if (!matchMedia('(prefers-reduced-motion: reduce)').matches) setTimeout(roll, ROLL.afterMs);
  return panel;
}
