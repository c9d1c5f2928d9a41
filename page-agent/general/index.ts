// The general reader, for a story that no adapter knows, and the host's lessons. Shells load this file on first use.
import type { Lesson } from '../../shared/page-link/lesson';
import type { GeneralReader } from '../ports';
import { type Scene, scan } from '../scanning/scan';
import { Teaching } from '../teach/teaching';
import { AnyStory } from './any-story';
import { corrected, taughtIn, taughtStep, taughtText } from './corrections';
import { textIn } from '../story/text';

/** A known player with the host's corrections. */
function correctedScene(known: Scene, lessons: Lesson[]): Scene {
  const { adapter, reading } = known;
  const { choice, steps = [], story, video } = reading;
  const options = corrected(choice?.options ?? [], lessons);
  const step = taughtStep(lessons);
  const boxes = story && taughtText(lessons);
  const controls = options.map(({ element }) => element);
  const lines = boxes && textIn(boxes, () => false, controls, []).lines.filter(({ isProse }) => isProse);
  const read = (): Scene['reading'] => ({
    ...reading,
    choice: { timing: video && !story ? 'runs-on' : 'waits', ...choice, options },
    steps: step ? [...steps, step] : steps,
    story: story && lines ? { ...story, lines } : story,
  });
  return scan([{ ...adapter, root: 'html', read }]) ?? known;
}

export const createReader: GeneralReader['createReader'] = () => {
  const anyStory = new AnyStory();
  let last: { known: Scene | undefined; lessons: Lesson[] } = { known: undefined, lessons: [] };
  /** The lessons, once they have matched something here. A page of a taught site where none matches is not read. */
  let matched: Lesson[] | undefined;

  return {
    scan(known, lessons, isStory) {
      last = { known, lessons };
      if (known) return lessons.length > 0 ? correctedScene(known, lessons) : known;
      if (!document.body) return undefined;
      if (matched !== lessons && (lessons.flatMap(taughtIn).length > 0 || taughtStep(lessons)))
        matched = lessons;
      anyStory.learn(lessons);
      return isStory || matched === lessons ? scan([anyStory]) : undefined;
    },
    startLesson: (ports) =>
      new Teaching(ports, {
        isKnown: () => last.known !== undefined,
        find(draft) {
          const lessons = [...last.lessons, draft];
          if (!last.known) {
            const { options, spare, lines, clickables } = anyStory.survey(lessons);
            return { options: options.length > 0 ? options : spare, lines, clickables };
          }
          const { choice, step, reading } = correctedScene(last.known, lessons);
          return {
            options: choice?.options ?? (step ? [step] : []),
            lines: reading.story?.lines ?? [],
            clickables: [],
          };
        },
      }),
  };
};
