import { type ComputedRef, computed, ref, watch } from 'vue';
import type { Phone, PhoneState } from '../../shared/guest/phone';
import { rememberDevice } from '../device';

/**
 * `hasLeft` is true while the room holds that the guest chose to leave. A released host does not tell that from
 * sitting rounds out, so the phone also remembers in which party Leave was tapped.
 */
export function useLeaving(
  guest: Phone,
  state: () => PhoneState,
): { hasLeft: ComputedRef<boolean>; leave(): void } {
  const leftParty = ref(rememberDevice().leftParty);
  watch(leftParty, (party) => rememberDevice({ leftParty: party }));
  watch(
    () => state().receipt?.me?.left === false && !state().unsent?.some(({ type }) => type === 'leave'),
    (isIn) => isIn && (leftParty.value = undefined),
  );
  return {
    hasLeft: computed(() => {
      const { receipt, view } = state();
      return Boolean(receipt?.me?.left && (receipt.me.saidGoodbye || leftParty.value === view?.party));
    }),
    leave() {
      guest.act({ type: 'leave', forGood: true });
      leftParty.value = state().view?.party;
    },
  };
}
