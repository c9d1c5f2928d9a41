import type { Lesson } from '../../shared/page-link/lesson';
import { selectorsOf } from '../../shared/page-link/lesson-selectors';
import { ADAPTERS } from '../adapters';
import type { PagePorts, PageReader } from '../ports';
import { type Scene, scan } from './scan';
import { isSelector } from '../dom/selector';

/** A known format has this long to draw itself, at the start and between passages, before the page counts as unknown. */
const GRACE_MS = { first: 300, later: 3000 };

/** What reads this frame: the known adapters and, where they are not enough, the general reader. */
export class AdapterSet {
  private lessons: Lesson[] = [];
  private isStory = false;
  private loading: Promise<PageReader | undefined> | undefined;
  private reader: PageReader | undefined;
  private wasKnown = false;
  private grace: ReturnType<typeof setTimeout> | 'over' | undefined;

  constructor(
    private readonly ports: Pick<PagePorts, 'loadReader'>,
    private readonly changed: () => void,
  ) {}

  learn(lessons: Lesson[]): void {
    this.lessons = lessons.filter((lesson) => selectorsOf(lesson).every(isSelector));
    this.changed();
  }

  readAsStory(wanted: boolean): void {
    this.isStory = wanted;
    this.changed();
  }

  loadReader(): Promise<PageReader | undefined> {
    return (this.loading ??= this.ports.loadReader().then((loaded) => {
      this.reader = loaded?.createReader();
      this.changed();
      return this.reader;
    }));
  }

  scan(): Scene | undefined {
    const known = scan(ADAPTERS);
    if (known) {
      if (this.grace !== 'over') clearTimeout(this.grace);
      this.grace = undefined;
      this.wasKnown = true;
    }
    const isWanted = this.lessons.length > 0 || (this.isStory && !known);
    if (isWanted && !known && !this.isUnknown()) return undefined;
    if (isWanted) void this.loadReader();
    return this.reader ? this.reader.scan(known, this.lessons, this.isStory) : known;
  }

  private isUnknown(): boolean {
    const lookAgain = (): void => {
      this.grace = document.readyState === 'loading' ? undefined : 'over';
      this.changed();
    };
    this.grace ??= setTimeout(lookAgain, this.wasKnown ? GRACE_MS.later : GRACE_MS.first);
    return this.grace === 'over';
  }
}
