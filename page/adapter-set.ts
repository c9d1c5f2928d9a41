import type { Lesson } from '../shared/lesson';
import { selectorsOf } from '../shared/lesson-selectors';
import { ADAPTERS } from './adapters';
import type { Adapter } from './adapters/adapter';
import { taught } from './adapters/taught';
import type { GeneralReader, PagePorts } from './ports';
import { type Scene, scan } from './scan';
import { isSelector } from './selector';

/** The adapters that read this frame: the taught ones, the known ones and, on a story's page, the general reader. */
export class AdapterSet {
  private lessons: Lesson[] = [];
  private known = ADAPTERS;
  private isStory = false;
  private loading: Promise<GeneralReader | undefined> | undefined;
  private reader: GeneralReader | undefined;
  private general: Adapter | undefined;

  constructor(
    private readonly ports: Pick<PagePorts, 'loadReader'>,
    private readonly changed: () => void,
  ) {}

  learn(lessons: Lesson[]): void {
    this.lessons = lessons.filter((lesson) => selectorsOf(lesson).every(isSelector));
    this.known = [...taught(this.lessons), ...ADAPTERS];
    this.general = undefined;
    this.changed();
  }

  readAsStory(wanted: boolean): void {
    this.isStory = wanted;
    this.changed();
  }

  loadReader(): Promise<GeneralReader | undefined> {
    return (this.loading ??= this.ports.loadReader().then((reader) => {
      this.reader = reader;
      this.changed();
      return reader;
    }));
  }

  scan(): Scene | undefined {
    const scene = scan(this.known);
    if (scene || !this.isStory) return scene;
    void this.loadReader();
    this.general ??= this.reader?.generalAdapter(this.lessons);
    return this.general && scan([this.general]);
  }
}
