// Follows a story from one document to the next, since each new document knows nothing of those before it.
import type { Page } from '../shared/protocol/page';

export class StoryTrail {
  private first: string | undefined;
  private latest: string | undefined;

  /** The address of the story's first document, once a link has led on to another. */
  get start(): string | undefined {
    return this.first === this.latest ? undefined : this.first;
  }

  /** True if this page is another film or story than the one before it. */
  follow({ address, referrer }: Page): boolean {
    const { latest } = this;
    if (address === undefined || address === latest) return false;
    const isLinked = latest !== undefined && referrer === latest;
    this.latest = address;
    if (!isLinked) this.first = address;
    return !isLinked && latest !== undefined;
  }
}
