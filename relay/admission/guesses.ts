// Slows the guessing of codes. An address pays for each code that is new to it, whether or not the code has a host:
// if only wrong codes were refused, the refusals would tell a guesser which code is right.
import type { RelayLimits } from '../messages/limits';
import type { Address } from './addresses';

interface Guesser {
  /** When the address will have paid for all its codes. */
  paidAt: number;
  /** The most recently used comes last. */
  codes: Set<string>;
}

export class Guesses {
  /** The most recently seen comes last. */
  private readonly guessers = new Map<string, Guesser>();

  constructor(
    private readonly limits: RelayLimits,
    private readonly isHosted: (code: string) => boolean,
  ) {}

  /** Whether the address may use the code now. One that it has used before is free, so a hall pays once. */
  allows(address: Address, code: string): boolean {
    if (address === undefined) return true;
    const guesser = this.guesserAt(address);
    if (!guesser.codes.has(code)) {
      const { guessBurst, guessGapMs } = this.limits;
      const now = performance.now();
      const owed = Math.max(0, guesser.paidAt - now) + guessGapMs;
      if (owed > guessBurst * guessGapMs) return false;
      guesser.paidAt = now + owed;
    }
    this.remember(address, code);
    return true;
  }

  /** Makes the code free for this address. */
  remember(address: Address, code: string): void {
    if (address === undefined) return;
    const { codes } = this.guesserAt(address);
    codes.delete(code);
    codes.add(code);
    if (codes.size <= this.limits.codesRemembered) return;
    // A party's code is kept, so that a guesser in a hall cannot make the hall pay again.
    const all = [...codes];
    codes.delete(all.find((each) => !this.isHosted(each)) ?? code);
  }

  private guesserAt(address: string): Guesser {
    const guesser = this.guessers.get(address) ?? { paidAt: 0, codes: new Set() };
    this.guessers.delete(address);
    const [oldest] = this.guessers.keys();
    if (oldest && this.guessers.size >= this.limits.addressesRemembered) this.guessers.delete(oldest);
    this.guessers.set(address, guesser);
    return guesser;
  }
}
