import type { Page } from '../../shared/protocol/page';

/** What a page has said, and when. */
export interface PageReport {
  page: Page;
  at: number;
}

/** A report may be taken up long after it was made, so its deadline is brought up to date. */
export function pageAt({ page, at }: PageReport, now: number): Page {
  const { choice } = page;
  if (!choice?.deadline?.running) return page;
  const remainingMs = Math.max(0, Math.round(choice.deadline.remainingMs - (now - at)));
  return { ...page, choice: { ...choice, deadline: { remainingMs, running: true } } };
}
