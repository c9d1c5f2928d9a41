// A passage's only link is usually a step. Where waiting is a real alternative, the room votes between the link and Wait.
import { stock } from '../../ui/words/screen/stock';
import type { FoundChoice, FoundOption } from '../adapters/adapter';
import type { Scene } from '../scanning/scan';
import type { Timer } from '../main-world/timers';

/** After a vote to wait, a link that races no timer is put to the vote again this much later. */
const WAIT_MS = 15_000;
/** A timer's effect shows within this time. */
const TIMER_SLACK_MS = 500;

export class LoneLink {
  private waiting: { element: HTMLElement; until: number } | undefined;

  /** The vote on `link`, which may be racing `timer`. There is none while the room has chosen to wait. */
  voteOn(link: FoundOption, found: FoundChoice, timer: Timer | undefined): Pick<Scene, 'choice'> {
    const { element } = link;
    if (this.waiting?.element === element && performance.now() < this.waiting.until) return {};
    const act = (): void => {
      this.waiting = { element, until: timer ? timer.dueAt + TIMER_SLACK_MS : performance.now() + WAIT_MS };
    };
    const choice = { ...found, options: [link, { element, ...stock('wait'), act, isWaiting: true }] };
    return {
      choice: timer ? { ...choice, timing: 'wall', remainingMs: timer.dueAt - performance.now() } : choice,
    };
  }
}
