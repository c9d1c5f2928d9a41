import type { ShallowRef } from 'vue';
import type * as LaterParts from '../components/later';
import { useLazy } from './use-lazy';

/**
 * The keypad and the recap, which joining does not need. Every round asks for them, so they are usually on the phone
 * long before they are shown, and the recap does not depend on a site that is still up when the party ends.
 */
export const useLaterParts = (): ShallowRef<typeof LaterParts | undefined> =>
  useLazy(
    () => true,
    () => import(/* webpackChunkName: "remote-later" */ '../components/later'),
  );
