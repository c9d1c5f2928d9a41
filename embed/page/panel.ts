import { el } from '../../ui/browser/element';
import { t } from '../../ui/words/page-host';
import { Corner, button } from './corner';
import panelCss from './panel.css?text';

/** Over a film, the button fades when the pointer has been still for this long. */
const REST_MS = 3000;

export interface PanelSetup {
  language: string;
  /** Makes the frame load the controls. */
  opened(frame: HTMLIFrameElement): void;
  closed(): void;
}

/** The button in the corner, and the panel with the host's controls that it opens. */
export class Panel {
  readonly corner: Corner;
  private readonly opener = button(t('controls'), () => this.open());
  private frame: HTMLIFrameElement | undefined;
  private filmPlays = false;
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly setup: PanelSetup,
    signal: AbortSignal,
  ) {
    this.corner = new Corner(this.opener, setup.language, panelCss);
    const options = { capture: true, passive: true, signal };
    addEventListener('pointermove', () => this.wake(), options);
    addEventListener('pointerdown', () => this.close(), options);
    signal.addEventListener('abort', () => this.corner.layer.hide());
  }

  /** Shows the button only while this tab is the host. */
  offer(isHost: boolean): void {
    this.opener.hidden = !isHost;
  }

  followFilm(plays: boolean): void {
    if (plays === this.filmPlays) return;
    this.filmPlays = plays;
    this.wake();
  }

  close(): void {
    if (!this.frame) return;
    this.frame.remove();
    this.frame = undefined;
    this.opener.focus();
    this.setup.closed();
  }

  private open(): void {
    if (this.frame) return;
    const frame = el('iframe.controls') as HTMLIFrameElement;
    this.frame = Object.assign(frame, { title: t('controls'), allow: 'clipboard-write' });
    this.setup.opened(frame);
    frame.addEventListener('load', () => frame.focus(), { once: true });
    this.corner.root.append(frame);
    // The popover shown last is on top, so showing this one again lifts it above the overlay.
    this.corner.layer.host.hidePopover();
    this.corner.layer.host.showPopover();
  }

  private wake(): void {
    const { classList } = this.corner.root;
    classList.remove('resting');
    clearTimeout(this.resting);
    if (this.filmPlays) this.resting = setTimeout(() => classList.add('resting'), REST_MS);
  }
}
