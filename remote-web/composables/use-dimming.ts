import { type Ref, onScopeDispose, ref, watch } from 'vue';
import { useTaps } from './use-taps';

/** Long enough to read a result. */
const DIM_AFTER_MS = 6000;

/** True once there has been nothing to do, and no tap, for a while. */
export function useDimming(idle: () => boolean): Ref<boolean> {
  const dimmed = ref(false);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function lightUp(): void {
    dimmed.value = false;
    clearTimeout(timer);
    if (idle()) timer = setTimeout(() => (dimmed.value = true), DIM_AFTER_MS);
  }

  watch(idle, lightUp, { immediate: true });
  useTaps(lightUp);
  document.addEventListener('visibilitychange', lightUp);
  onScopeDispose(() => {
    clearTimeout(timer);
    document.removeEventListener('visibilitychange', lightUp);
  });
  return dimmed;
}
