import { inject, type InjectionKey } from 'vue';
import type { Film } from '../playback/film';
import type { Settings } from '../storage/settings';

/** What lasts as long as the page, whichever film is open. */
export interface Context extends Film {
  settings: Settings;
  toggleFullScreen: () => void;
}

export const CONTEXT: InjectionKey<Context> = Symbol('player');

export function useContext(): Context {
  const context = inject(CONTEXT);
  if (!context) throw new Error('This component belongs inside PlayerApp.');
  return context;
}
