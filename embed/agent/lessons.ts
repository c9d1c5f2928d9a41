import * as v from 'valibot';
import type { PagePorts } from '../../page-agent/ports';
import { Lesson } from '../../shared/page-link/lesson';
import { StoredRecord } from '../../shared/stored-record';
import { localStore } from '../../ui/browser/web-store';

const Lessons = v.object({ version: v.literal(1), lessons: v.array(Lesson) });

/** What the host has taught about a folder's pages. Where storage is blocked, it lasts as long as the page. */
export function keptLessons(folder: string): Pick<PagePorts, 'lessons' | 'saveLesson'> {
  const record = new StoredRecord(localStore, `show-of-hands:lessons:${folder}`, Lessons);
  let lessons = record.read()?.lessons ?? [];
  return {
    lessons: async () => lessons,
    async saveLesson(lesson) {
      lessons = [...lessons, lesson];
      record.write({ version: 1, lessons });
      return true;
    },
  };
}
