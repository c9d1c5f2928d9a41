// The messages between the player, the page host and the sandboxed frame in which a dropped story runs.

export const STORY_FRAME = 'iframe[data-vote-story]';
export const STORY_FRAME_PAGE = '/host/story/index.html';

export interface DroppedStory {
  html: string;
  /** The files that came with the page, by their paths from its folder. */
  files: Map<string, Blob>;
}

/** Each comes with a port: `story` from the player, for the answers below, and `party` to the page host's worker. */
export type ToStoryFrame = ({ type: 'story' } & DroppedStory) | { type: 'party' };

/** `missing` names a file that the story asked for and cannot be given. `dragging` says that files are over the frame. */
export type FromStoryFrame = { type: 'shown' | 'dragging' } | { type: 'missing'; path: string };
