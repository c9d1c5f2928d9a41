// Finds the controls that have just moved to where another one was, and so may get a click that was meant for it.

/** Longer than a double click, and than it takes to notice a change and hold back a finger. */
export const SETTLE_MS = 800;

export interface Spot<Control> {
  control: Control;
  /** What pressing it does. A button that changes from "Remove" to "Let back in" counts as another control. */
  name: string;
  box: Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;
}

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

const overlap = ({ box: a }: Spot<unknown>, { box: b }: Spot<unknown>): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const isSameControl = (a: Spot<unknown>, b: Spot<unknown>): boolean =>
  a.control === b.control && a.name === b.name;
const isUnchanged = (a: Spot<unknown>, b: Spot<unknown> | undefined): boolean =>
  b !== undefined && isSameControl(a, b) && EDGES.every((edge) => Math.abs(a.box[edge] - b.box[edge]) < 1);

export class Aim<Control> {
  private spots = new Map<Control, Spot<Control>>();
  /** The places that controls have recently left. */
  private vacated: { spot: Spot<Control>; at: number }[] = [];

  /** Takes in a layout that the user brought about, as by scrolling. */
  accept(spots: Spot<Control>[]): void {
    this.spots = new Map(spots.map((spot) => [spot.control, spot]));
  }

  /** Takes in a layout that changed by itself, and returns the controls that now stand in another's place. */
  change(spots: Spot<Control>[], now: number): Control[] {
    const before = this.spots;
    this.accept(spots);
    const left = [...before.values()].filter((spot) => !isUnchanged(spot, this.spots.get(spot.control)));
    this.vacated = [
      ...this.vacated.filter(({ at }) => now - at < SETTLE_MS),
      ...left.map((spot) => ({ spot, at: now })),
    ];
    return spots
      .filter((spot) => !isUnchanged(spot, before.get(spot.control)))
      .filter((spot) => this.vacated.some(({ spot: old }) => !isSameControl(old, spot) && overlap(old, spot)))
      .map(({ control }) => control);
  }
}
