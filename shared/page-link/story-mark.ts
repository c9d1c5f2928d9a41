/**
 * The command's story server names this in each page's Server-Timing header, which is the one header that a page's
 * scripts can read. It tells the extension that the host opened the page as a story.
 */
export const STORY_MARK = 'show-of-hands-story';
