import { onScopeDispose, ref, type Ref } from 'vue';

const LOOK_EVERY_MS = 500;
const LOOKS = 5;

/** Whether a clock that should be running has stood still for some seconds, whatever the cause. */
export function useStall(runningTimeMs: () => number | undefined): Readonly<Ref<boolean>> {
  const isStalled = ref(false);
  let lastMs: number | undefined;
  let stillLooks = 0;
  const timer = window.setInterval(() => {
    const ms = runningTimeMs();
    stillLooks = ms !== undefined && ms === lastMs ? stillLooks + 1 : 0;
    isStalled.value = stillLooks >= LOOKS;
    lastMs = ms;
  }, LOOK_EVERY_MS);
  onScopeDispose(() => clearInterval(timer));
  return isStalled;
}
