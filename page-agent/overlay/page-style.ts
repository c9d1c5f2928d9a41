/** A style sheet on the page itself, by which the overlay makes room. Like the layer's, it is not subject to the page's CSP. */
export class PageStyle {
  private readonly sheet = new CSSStyleSheet();
  private css = '';

  /** With no text, the sheet is taken off the page. */
  set(css = ''): void {
    if (css === this.css) return;
    this.css = css;
    this.sheet.replaceSync(css);
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
    document.adoptedStyleSheets = css ? [...others, this.sheet] : others;
  }
}
