import type { Choice } from '../../shared/protocol/page';
import type { Playback } from './playback';

/** A page sends this before it takes its default, and waits if it is cancelled. See docs/page-attributes.md. */
const TIMEOUT_EVENT = 'vote-timeout';
/**
 * A film that sends no such event is paused this long before its deadline. An answer that is on time has been
 * entered by then.
 */
const LEAD_MS = 250;
const GIVE_UP_MS = 10_000;

export interface Awaited {
  key: string;
  video: HTMLVideoElement | undefined;
  /** Absent if pausing the video would not delay the deadline. */
  deadline: Choice['deadline'];
}

/** Keeps a choice from running out while the room's answer is on its way, as on a busy computer it can be. */
export class Brake {
  isOn = false;
  private awaited: Awaited | undefined;
  private liftedKey: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly playback: Playback,
    private readonly changed: () => void,
  ) {}

  /** Call this on every look, with the choice that the room has yet to answer. */
  follow(awaited: Awaited | undefined): void {
    if (awaited?.key !== this.awaited?.key) {
      this.lift();
      this.liftedKey = undefined;
    }
    this.awaited = awaited;
    if (this.isOn) return;
    clearTimeout(this.timer);
    if (!awaited || awaited.key === this.liftedKey) return;
    addEventListener(TIMEOUT_EVENT, this.apply, { capture: true });
    if (awaited.deadline?.running)
      this.timer = setTimeout(this.apply, awaited.deadline.remainingMs - LEAD_MS);
  }

  /** Lets this choice run out. */
  lift(): void {
    clearTimeout(this.timer);
    removeEventListener(TIMEOUT_EVENT, this.apply, { capture: true });
    this.playback.release('brake');
    this.isOn = false;
    this.liftedKey = this.awaited?.key;
  }

  private readonly apply = (timeout?: Event): void => {
    timeout?.preventDefault();
    this.playback.stopFor('brake', this.awaited?.video);
    if (this.isOn) return;
    this.isOn = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.lift(), GIVE_UP_MS);
    this.changed();
  };
}
