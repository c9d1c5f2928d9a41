// The page of a virtual party: what it shows, and what it has been told to do.
import type { Choice, Page } from '../../../shared/protocol/page';
import type { Effect } from '../../../shared/room/room';
import { VirtualNetwork } from './virtual-network';

export abstract class VirtualScreen extends VirtualNetwork {
  readonly effects: Effect[] = [];
  page: Page | null = null;
  private choices = 0;

  get clicks() {
    return this.effects.filter((effect) => effect.type === 'click');
  }

  show(page: Partial<Page> | null): void {
    this.page = page && {
      title: 'Film',
      state: 'playing',
      playback: 'playing',
      choice: null,
      step: null,
      ...page,
    };
    this.toParty(this.page);
  }

  /** Shows a new choice, by default of A, B and C on a player that waits, and lets it reach the phones. */
  async offer(change: Partial<Choice> = {}): Promise<Choice> {
    const options = change.digits ? [] : ['A', 'B', 'C'].map((label) => ({ label }));
    const choice: Choice = {
      key: `key${++this.choices}`,
      question: 'Which?',
      options,
      digits: 0,
      timing: 'waits',
      ...change,
    };
    this.show({ choice });
    await this.world.pass(300);
    return choice;
  }

  protected abstract toParty(page: Page | null): void;
}
