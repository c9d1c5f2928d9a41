import type { Overlay } from '../../shared/page-link/messages';
import type { Hint, OverlayView } from './view';

/**
 * Stands in for the overlay, and loads it when there is first something to draw: most pages never show it.
 * Calls keep their order.
 */
export class LazyOverlay {
  private view: Promise<OverlayView | undefined> | undefined;

  constructor(private readonly load: () => Promise<OverlayView | undefined>) {}

  /** Null clears the overlay, which is no reason to load it. */
  show(overlay: Overlay | null): void {
    if (overlay || this.view) this.draw((view) => view.show(overlay));
  }

  react(emoji: string, name: string): void {
    this.draw((view) => view.react(emoji, name));
  }

  hint(hint: Hint): void {
    this.draw((view) => view.hint(hint));
  }

  private draw(change: (view: OverlayView) => void): void {
    void (this.view ??= this.load()).then((view) => view && change(view));
  }
}
