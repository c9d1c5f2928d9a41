/**
 * A place in a text, and ways to look ahead from it. A pattern that searches for a closing sign reads the rest of the
 * text if there is none, so a text full of opening signs would take quadratic time. These methods take linear time in all.
 */

/** An author leaves a macro or two unclosed, never this many. */
const MOST_FAILED_SEARCHES = 16;

export class Cursor {
  at = 0;
  /** The last search for each thing: where it began, and what it found (-1 for nothing). */
  private readonly searches = new Map<string | RegExp, { from: number; place: number }>();
  private failedSearches = 0;

  constructor(readonly source: string) {}

  /** Steps over what a sticky pattern matches here. When it fails, the pattern must not have read far. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Where a text or a global pattern next occurs. The answer is reused until the cursor passes it. */
  find(wanted: string | RegExp, from = this.at): number | undefined {
    let search = this.searches.get(wanted);
    if (!search || from < search.from || (search.place >= 0 && search.place < from)) {
      search = { from, place: this.indexOf(wanted, from) };
      this.searches.set(wanted, search);
    }
    return search.place < 0 ? undefined : search.place;
  }

  /** Steps past `closer`, and returns the text before it. Undefined if there is no closer. */
  takeUpTo(closer: string): string | undefined {
    const [from, end] = [this.at, this.find(closer)];
    if (end === undefined) return undefined;
    this.at = end + closer.length;
    return this.source.slice(from, end);
  }

  /** Runs a search that may read to the text's end before it fails. After many failures, no more are run. */
  tryFarSearch<Found>(search: () => Found | undefined): Found | undefined {
    if (this.failedSearches >= MOST_FAILED_SEARCHES) return undefined;
    const found = search();
    if (found === undefined) this.failedSearches++;
    return found;
  }

  private indexOf(wanted: string | RegExp, from: number): number {
    if (typeof wanted === 'string') return this.source.indexOf(wanted, from);
    wanted.lastIndex = from;
    return wanted.exec(this.source)?.index ?? -1;
  }
}
