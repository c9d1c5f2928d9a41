import { ref } from 'vue';
import type { OpenedFiles } from '../files/opened-files';
import type { Work } from '../../stories/files/work';

/** Where a title came from. `path` names it on a shelf. Only dropped files are out of reach after a reload. */
export interface Origin {
  from: 'folder' | 'demo' | 'drop' | 'link';
  /** The link that was opened: the title's own, or its shelf's. */
  address?: string;
  path?: string;
}

export type ShowingState = 'lobby' | 'playing' | 'ended';

/**
 * One playing of one title. Its screens are mounted for it alone, so its video, subtitles and path end with it.
 * The shelf and an empty lobby have a showing too, with no files and no id.
 */
export class Showing {
  readonly key = Symbol('showing');
  /** What a party files this showing's rounds under. It is set as soon as the title is known. */
  readonly id = ref<string>();
  readonly state = ref<ShowingState>('lobby');
  /** A drop that was added to this title, but may turn out to be the first part of the next. */
  doubtfulDrop?: Work;

  constructor(
    readonly files: OpenedFiles,
    readonly origin: Origin = { from: 'drop' },
  ) {}

  enter(state: ShowingState): void {
    this.state.value = state;
    if (state !== 'lobby') this.doubtfulDrop = undefined;
  }
}
