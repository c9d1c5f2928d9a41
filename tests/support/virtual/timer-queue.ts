export interface Timer {
  at: number;
  /** Absent once the timer is cancelled. */
  run?: () => void;
}

type Entry = { timer: Timer; order: number };

const isBefore = (a: Entry, b: Entry): boolean => (a.timer.at - b.timer.at || a.order - b.order) < 0;

/** A binary heap, because a hall sets a million timers. Those due at one moment run in the order in which they were added. */
export class TimerQueue {
  private readonly heap: Entry[] = [];
  private added = 0;

  add(timer: Timer): void {
    const { heap } = this;
    const entry = { timer, order: this.added++ };
    let place = heap.length;
    for (let parent; (parent = heap[(place - 1) >> 1]) && isBefore(entry, parent); place = (place - 1) >> 1)
      heap[place] = parent;
    heap[place] = entry;
  }

  /** Takes the first timer, if it is due by `end`. */
  takeDue(end: number): Timer | undefined {
    const { heap } = this;
    const [first] = heap;
    if (!first || first.timer.at > end) return undefined;
    const last = heap.pop() as Entry;
    if (last === first) return first.timer;
    let place = 0;
    for (let left; (left = heap[2 * place + 1]);) {
      const right = heap[2 * place + 2];
      const child = right && isBefore(right, left) ? right : left;
      if (!isBefore(child, last)) break;
      heap[place] = child;
      place = 2 * place + (child === left ? 1 : 2);
    }
    heap[place] = last;
    return first.timer;
  }
}
