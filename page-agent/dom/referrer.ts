/** A sandboxed frame is told no referrer, so that of a dropped story's page stands in this attribute of its root. */
export const REFERRER_MARK = 'data-vote-referrer';

/** The address of the document that linked to this one. Empty if none did. */
export const referrer = (): string =>
  document.documentElement?.getAttribute(REFERRER_MARK) ?? document.referrer;
