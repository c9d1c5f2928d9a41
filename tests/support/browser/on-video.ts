import type { Page } from 'playwright-core';

/** Runs an expression or a block on the current video, as the extension would. */
export const onVideo = (page: Page, code: string): Promise<unknown> =>
  page.evaluate(`((video) => ${code})(document.querySelector('[data-vote-video]'))`);
