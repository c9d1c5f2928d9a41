import { type ComputedRef, computed, onScopeDispose, ref, watch } from 'vue';
import { ScreenHold } from '../../ui/awake/screen-hold';
import { useTaps } from './use-taps';

/** Holds the screen while `wanted` and the page is visible. Returns whether to invite the guest to tap. */
export function useAwake(wanted: () => boolean): ComputedRef<boolean> {
  // Typing the code counts as a tap. Vibration needs an earlier tap, even in browsers whose wake lock does not.
  const tapped = ref(navigator.userActivation?.hasBeenActive ?? false);
  const needsTap = ref(false);
  const hold = new ScreenHold((needs) => (needsTap.value = needs));

  function follow(): void {
    if (wanted() && !document.hidden) hold.take(tapped.value);
    else hold.release();
  }

  useTaps(() => {
    tapped.value = true;
    follow();
  });
  // Synchronous, because WebKit grants a wake lock only during the tap that turned the setting on.
  watch(wanted, follow, { immediate: true, flush: 'sync' });
  document.addEventListener('visibilitychange', follow);
  onScopeDispose(() => {
    document.removeEventListener('visibilitychange', follow);
    hold.release();
  });
  return computed(() => wanted() && (!tapped.value || needsTap.value));
}
