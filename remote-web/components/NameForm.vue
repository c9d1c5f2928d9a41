<script setup lang="ts">
// Asks for the guest's name, in a party whose host wants to know who is who.
import { computed, ref } from 'vue';
import { MAX_NAME } from '../../shared/limits';
import { isVisible } from '../../shared/room/likeness';
import { isStockName } from '../../shared/room/stock-names';
import { t } from '../../ui/words/party';
import PhoneLayout from './PhoneLayout.vue';
import ScrollBox from './ScrollBox.vue';

/** `known` is the name that this phone has gone by. */
const { known } = defineProps<{ known: string }>();
const emit = defineEmits<{ rename: [string] }>();
const name = ref(isStockName(known) ? '' : known);
const isFit = computed(() => isVisible(name.value));
</script>

<template>
  <PhoneLayout>
    <ScrollBox class="fill centred">
      <form class="stack name-form" @submit.prevent="isFit && emit('rename', name)">
        <h1 class="message">{{ t('nameWanted') }}</h1>
        <input
          v-model.trim="name"
          dir="auto"
          autocomplete="given-name"
          enterkeyhint="go"
          :maxlength="MAX_NAME"
          :placeholder="t('yourName')"
          :aria-label="t('yourName')"
        />
        <button class="primary" :disabled="!isFit">{{ t('join') }}</button>
      </form>
    </ScrollBox>
  </PhoneLayout>
</template>

<style>
.name-form {
  width: min(100%, 22rem);
}
</style>
