// Where a shell starts the page agent. See ports.ts for what it must supply.
import { AdapterSet } from './scanning/adapter-set';
import { Controller } from './controller';
import type { PagePorts } from './ports';
import { NOTHING } from './dom/selector';

export interface PageSide {
  /** Reports the page although it has not changed, for a party that has just started. */
  reportAgain(): void;
  /** The host has asked for this page to be read although no adapter knows it, or for that to stop. */
  readAsStory(wanted: boolean): void;
  /** Starts a lesson, in which the host corrects what was found. Does nothing while one is on. */
  teach(): Promise<void>;
  /** Asks for the lessons again, after they have changed. A lesson that is on ends. */
  reloadLessons(): Promise<void>;
}

/** Watches this frame for a player, and links it to the party, until `signal` aborts. */
export function startPage(ports: PagePorts, signal: AbortSignal): PageSide {
  const adapters = new AdapterSet(ports, () => controller.refresh());
  const controller = new Controller(ports, () => adapters.scan(), signal);

  let lesson: { end(): void } | undefined;

  async function reloadLessons(): Promise<void> {
    lesson?.end();
    adapters.learn(await ports.lessons());
  }

  async function teach(): Promise<void> {
    const reader = await adapters.loadReader();
    lesson ??= reader?.startLesson({
      async save(taught) {
        const isKept = await ports.saveLesson(taught);
        if (!isKept) return false;
        // A lesson with no options of its own would not mark the page as a story.
        if (taught.selector === NOTHING) adapters.readAsStory(true);
        await reloadLessons();
        return true;
      },
      ended() {
        lesson = undefined;
        controller.standBack(false);
      },
    });
    controller.standBack(lesson !== undefined);
  }

  addEventListener('pageshow', (event) => event.persisted && controller.resume(), { signal });
  signal.addEventListener('abort', () => {
    lesson?.end();
    ports.overlay.show(null);
  });
  void reloadLessons();
  void ports.isStory().then((isStory) => isStory && adapters.readAsStory(true));
  return {
    reportAgain: () => controller.reportAgain(),
    readAsStory: (wanted) => adapters.readAsStory(wanted),
    teach,
    reloadLessons,
  };
}
