// What only some parties need is fetched when it is first needed, so that joining stays quick.
import { type ShallowRef, onScopeDispose, shallowRef, watch } from 'vue';

const RETRY_MS = 2000;

export function useLazy<Part>(
  needed: () => boolean,
  load: () => Promise<Part>,
): ShallowRef<Part | undefined> {
  const part = shallowRef<Part>();
  let retry: ReturnType<typeof setTimeout> | undefined;
  function fetchPart(): void {
    clearTimeout(retry);
    if (part.value || !needed()) return;
    load().then(
      (loaded) => (part.value = loaded),
      () => (retry = setTimeout(fetchPart, RETRY_MS)),
    );
  }
  watch(needed, fetchPart, { immediate: true });
  onScopeDispose(() => clearTimeout(retry));
  return part;
}
