import { type ComputedRef, computed, onWatcherCleanup, ref, watch } from 'vue';
import type { PhoneState } from '../../shared/guest/phone';

const FRESH_MS = 20_000;

/** Whether the last result is recent enough to fill the screen. Never true in a text story, whose passage comes first. */
export function useFreshResult(state: () => PhoneState): ComputedRef<boolean> {
  const isRecent = ref(false);
  watch(
    () => state().view?.last?.round,
    () => {
      isRecent.value = true;
      const timer = setTimeout(() => (isRecent.value = false), FRESH_MS);
      onWatcherCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  return computed(() => isRecent.value && !state().view?.lastIsOld && !state().view?.story);
}
