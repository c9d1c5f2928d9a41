// One choice on a simulated page: a film's with its deadline, or a story's that waits. It obeys the party's orders.
import type { Choice } from '../../shared/protocol/page';
import type { Effect } from '../../shared/room/room';
import type { Dice } from './dice';
import type { RefereedParty } from './refereed-party';

const KINDS = [
  'film',
  'film',
  'film',
  'keypad',
  'wall',
  'seek',
  'story',
  'story',
  'lone',
  'typed',
  'typed',
] as const;

export class Scene {
  /** Each different answer that has been clicked. */
  readonly clicked = new Set<string>();
  private choice: Choice;
  /** The film's time that is left, as of `at`. */
  private film: { leftMs: number; at: number; running: boolean } | undefined;
  private isLoading = false;
  private loads = 0;

  constructor(
    private readonly party: RefereedParty,
    dice: Dice,
    readonly question: string,
  ) {
    const kind = dice.oneOf(KINDS);
    const labels = { keypad: '', typed: '', lone: 'A' }[kind as string] ?? dice.oneOf(['ABC', 'AB', 'DEF']);
    const waits = ['story', 'lone', 'typed'].includes(kind);
    this.choice = {
      key: question,
      question,
      options: [...labels].map((label) => ({ label })),
      digits: kind === 'keypad' ? 2 : 0,
      timing: waits ? 'waits' : kind === 'wall' ? 'wall' : 'film',
      typed: kind === 'typed' ? { maxLength: 10 } : undefined,
    };
    if (!waits)
      this.film = { leftMs: kind === 'seek' ? dice.upTo(3000) : 9000, at: party.world.now(), running: true };
    this.report();
  }

  get waits(): boolean {
    return !this.film && !this.isLoading;
  }

  get isOver(): boolean {
    return this.clicked.size > 0 || this.leftMs <= 0;
  }

  private get leftMs(): number {
    const { leftMs = Infinity, at = 0, running = false } = this.film ?? {};
    return leftMs - (running ? this.party.world.now() - at : 0);
  }

  report(): void {
    const deadline = this.film && {
      remainingMs: Math.max(0, Math.round(this.leftMs)),
      running: this.film.running,
    };
    this.party.show(this.isLoading ? null : { choice: { ...this.choice, deadline } });
  }

  /** Call this whenever the party has spoken. */
  obey(effects: Effect[]): void {
    const { party, film } = this;
    for (const effect of effects)
      if (effect.type === 'click' && effect.key === this.choice.key)
        this.clicked.add(effect.text ?? effect.pick);
    if (!film || film.running !== party.orders.at(-1)?.hold) return;
    this.film = { leftMs: this.leftMs, at: party.world.now(), running: !film.running };
    party.world.after(1, () => this.isOver || this.report());
  }

  /** The tab is loaded anew, and shows the same choice under another key. */
  reload(): void {
    this.isLoading = true;
    this.report();
  }

  finishLoading(): void {
    if (!this.isLoading) return;
    this.isLoading = false;
    this.choice = { ...this.choice, key: `${this.question}-${++this.loads}` };
    this.report();
  }
}
