import * as v from 'valibot';
import { reactive, watch } from 'vue';
import { StoredRecord } from '../../shared/stored-record';
import type { WebStore } from '../../ui/browser/web-store';

const KEY = 'show-of-hands.player.settings';

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

export const MAX_DELAY_MS = 600_000;

const SettingsRecord = v.object({
  version: v.literal(1),
  volume: between(0, 1),
  muted: v.boolean(),
  subtitlesOn: v.boolean(),
  subtitleSize: between(0.5, 2),
  track: v.string(),
  /** These three are absent until the viewer has chosen. They carry the choice over to other films. */
  subtitleLanguage: v.optional(v.string()),
  storyLanguage: v.optional(v.string()),
  sound: v.optional(v.object({ id: v.number(), language: v.string() })),
  tracks: v.array(
    v.object({
      name: v.string(),
      /** Which film's track it is. Released players did not note this. */
      film: v.optional(v.string()),
      delayMs: between(-MAX_DELAY_MS, MAX_DELAY_MS),
      codePage: v.string(),
    }),
  ),
});

export type Settings = v.InferOutput<typeof SettingsRecord>;

/** The viewer's settings, stored again whenever they change. */
export function useSettings(store: WebStore): Settings {
  const record = new StoredRecord(store, KEY, SettingsRecord);
  const settings = reactive<Settings>(
    record.read() ?? {
      version: 1,
      volume: 1,
      muted: false,
      subtitlesOn: true,
      subtitleSize: 1,
      track: '',
      tracks: [],
    },
  );
  watch(settings, () => record.write(settings));
  return settings;
}
