import { type Ref, computed, onScopeDispose, shallowRef, watch } from 'vue';

/** How long a field shows a change that the room has not confirmed. */
const CONFIRM_MS = 3000;

/**
 * A field's model for a value that the room holds. A change is shown at once, and sent with `ask`. If the room does not
 * take it, the field goes back to what the room holds.
 */
export function useShownValue<Value>(held: () => Value, ask: (wanted: Value) => void): Ref<Value> {
  const asked = shallowRef<{ wanted: Value }>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function forget(): void {
    clearTimeout(timer);
    asked.value = undefined;
  }

  watch(held, forget);
  onScopeDispose(forget);
  return computed({
    get: () => (asked.value ? asked.value.wanted : held()),
    set(wanted) {
      forget();
      asked.value = { wanted };
      timer = setTimeout(forget, CONFIRM_MS);
      ask(wanted);
    },
  });
}
