// A story's own timers, which only the page's world can see.
import { isOwnCall } from './own-calls';

const ASK_EVENT = 'show-of-hands:which-timers';
const ANSWER_EVENT = 'show-of-hands:timers';
/** A shorter timer is an animation, and a longer one is housekeeping. */
const NOTED_MS = { least: 200, most: 120_000 };

/** Both times are by `performance.now()`. */
export interface Timer {
  setAt: number;
  dueAt: number;
  /** It was set by `setInterval`. */
  repeats?: boolean;
}

/** Runs in the page's world. Each timer is still set and cleared as it would have been. */
export function noteTimers(ownScripts?: string): void {
  const timers = new Map<unknown, Timer>();
  function dropPast(): void {
    for (const [id, { dueAt }] of timers) if (dueAt < performance.now()) timers.delete(id);
  }
  // An interval is noted until it first fires. After that, its pace shows on the page.
  for (const kind of ['Timeout', 'Interval'] as const) {
    const set = new Proxy(window[`set${kind}`], {
      apply(original, _this, values) {
        const id: unknown = Reflect.apply(original, window, values);
        const ms = Number(values[1]);
        if (ms >= NOTED_MS.least && ms <= NOTED_MS.most && !isOwnCall(ownScripts)) {
          dropPast();
          timers.set(id, {
            setAt: performance.now(),
            dueAt: performance.now() + ms,
            repeats: kind === 'Interval',
          });
        }
        return id;
      },
    });
    const clear = new Proxy(window[`clear${kind}`], {
      apply(original, _this, values) {
        timers.delete(values[0]);
        return Reflect.apply(original, window, values);
      },
    });
    Object.assign(window, { [`set${kind}`]: set, [`clear${kind}`]: clear });
  }
  addEventListener(ASK_EVENT, () => {
    dropPast();
    const detail = [...timers.values()]
      .map(({ setAt, dueAt, repeats }) => `${setAt} ${dueAt} ${repeats}`)
      .join();
    dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail }));
  });
}

/** The timers that have yet to go off, the soonest first. A page can give any answer, so it is checked. */
export function pendingTimers(): Timer[] {
  const answers: string[] = [];
  const hear = (event: Event): void => void answers.push(String((event as CustomEvent).detail));
  addEventListener(ANSWER_EVENT, hear);
  dispatchEvent(new Event(ASK_EVENT));
  removeEventListener(ANSWER_EVENT, hear);
  return answers
    .join()
    .split(',')
    .map((answer) => answer.split(' '))
    .map(([setAt, dueAt, repeats]) => ({
      setAt: Number(setAt),
      dueAt: Number(dueAt),
      repeats: repeats === 'true',
    }))
    .filter(({ setAt, dueAt }) => dueAt - setAt <= NOTED_MS.most + 1)
    .sort((a, b) => a.dueAt - b.dueAt);
}
