// The site whose pages a tab reads as stories.
import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import { sessionStore } from './stores';

const StoryTab = v.object({ version: v.literal(1), origin: v.string() });

/** A record for each tab, so that two tabs that load at once cannot undo each other's change. */
export const storyTabRecord = (tab: number): StoredRecord<typeof StoryTab, 'later'> =>
  new StoredRecord(sessionStore, `story:${tab}`, StoryTab);
