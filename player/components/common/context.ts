import { inject, type InjectionKey } from 'vue';
import type { Film } from '../../playback/film';
import type { Programme } from '../../showing/programme';
import type { Settings } from '../../storage/settings';

/** What the screens of one showing share. The programme and the settings outlast it. */
export interface Context extends Film {
  programme: Programme;
  settings: Settings;
  toggleFullScreen: () => void;
}

export const CONTEXT: InjectionKey<Context> = Symbol('player');

export function useContext(): Context {
  const context = inject(CONTEXT);
  if (!context) throw new Error('This component belongs inside ShowingScreens.');
  return context;
}
