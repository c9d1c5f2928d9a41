// The names that a room's guests go by, indexed by how they look, so that finding a free one takes no walk.
import { looksOf } from './likeness';
import { everyoneAt } from './room';
import { isStockName } from './stock-names';
import type { Guest, StoredRoom } from './stored';

/** These numbers are tried for every name, so that a small party uses them again once they are free. */
const LOW_NUMBERS = [2, 3, 4, 5];

/** A guest from before a new code holds no name until they scan it. One who was only unseated keeps theirs. */
export const holdsName = (room: StoredRoom, guest: Guest): boolean =>
  guest.id in room.guests || guest.isUnseated === true;

class TakenNames {
  /** The first stock name that was taken. It sets the language of those that the room hands out. */
  firstStockName: string | undefined;
  private readonly looksByGuest = new Map<string, string[]>();
  /** How many guests have each look. A released room may hold names that look alike. */
  private readonly holders = new Map<string, number>();
  /** For each look of a name that has run out of low numbers: the last number that it was given. */
  private readonly lastNumbers = new Map<string, number>();

  take({ id, name }: Guest): void {
    const looks = looksOf(name);
    this.looksByGuest.set(id, looks);
    for (const look of looks) this.holders.set(look, (this.holders.get(look) ?? 0) + 1);
    if (isStockName(name)) this.firstStockName ??= name;
  }

  release(id: string): void {
    for (const look of this.looksByGuest.get(id) ?? []) {
      const others = (this.holders.get(look) ?? 1) - 1;
      if (others > 0) this.holders.set(look, others);
      else this.holders.delete(look);
    }
    this.looksByGuest.delete(id);
  }

  /** `base`, with a number if it looks like a name that is taken. A guest whose `current` name is such a one keeps it. */
  freeName(base: string, current: string): string {
    const own = current.replace(/ \d+$/, '') === base ? [current] : [];
    const usual = [base, ...own, ...LOW_NUMBERS.map((number) => `${base} ${number}`)];
    return usual.find((name) => this.isFree(name)) ?? this.withNextNumber(base);
  }

  private withNextNumber(base: string): string {
    const looks = looksOf(base);
    let number = Math.max(...LOW_NUMBERS, ...looks.map((look) => this.lastNumbers.get(look) ?? 0)) + 1;
    while (!this.isFree(`${base} ${number}`)) number++;
    for (const look of looks) this.lastNumbers.set(look, number);
    return `${base} ${number}`;
  }

  private isFree(name: string): boolean {
    return !looksOf(name).some((look) => this.holders.has(look));
  }
}

const byRoom = new WeakMap<StoredRoom['guests'], TakenNames>();

/** Built from the room when first needed, and never saved. */
export function takenNames(room: StoredRoom): TakenNames {
  let names = byRoom.get(room.guests);
  if (names) return names;
  byRoom.set(room.guests, (names = new TakenNames()));
  for (const guest of everyoneAt(room)) if (holdsName(room, guest)) names.take(guest);
  return names;
}
