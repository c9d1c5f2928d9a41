/** A shadow root in the top layer, which is above the page's own elements and above full screen. */
export class Layer {
  readonly host = document.createElement('show-of-hands');
  private over: Element | null = null;

  constructor(css: string, content: HTMLElement) {
    // A constructed sheet is not subject to the page's CSP.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    const shadow = this.host.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(content);
    this.host.popover = 'manual';
  }

  /** The top layer is ordered by arrival, so the layer is shown anew after each change of full screen. */
  readonly show = (): void => {
    const { host } = this;
    const { fullscreenElement, documentElement } = document;
    addEventListener('fullscreenchange', this.show, true);
    if (host.isConnected && this.over === fullscreenElement) return;
    this.over = fullscreenElement;
    // Outside the full-screen element everything is inert; inside a video or a frame nothing is drawn.
    (fullscreenElement?.matches('video, iframe, canvas, img') === false
      ? fullscreenElement
      : documentElement
    ).append(host);
    host.showPopover();
  };

  hide(): void {
    removeEventListener('fullscreenchange', this.show, true);
    this.host.remove();
  }
}
