<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { cutOut, isPart } from '../../files/sprite';
import { crossOriginOf } from '../../links/anonymous';

const { picture = '' } = defineProps<{ label: string; picture?: string; shortcut: number }>();
const loaded = ref(false);
const shown = ref<string>();
watchEffect(async () => (shown.value = isPart(picture) ? await cutOut(picture) : picture || undefined));
</script>

<template>
  <button
    :data-vote-option="label"
    :data-vote-image="shown"
    :aria-keyshortcuts="shortcut < 10 ? String(shortcut) : undefined"
  >
    <img
      v-if="shown"
      :crossorigin="crossOriginOf(shown) ?? undefined"
      :src="shown"
      alt=""
      :hidden="!loaded"
      @load="loaded = true"
    />
    <span dir="auto">{{ label }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex: 1 1 7em;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 0.3em;
  min-width: 0;
  max-width: min(100%, 18em);
  padding: 0.55em 0.7em;
  border: 2px solid rgb(255 255 255 / 22%);
  border-radius: 0.5em;
  background: rgb(10 10 12 / 78%);
  font-size: min(1.65em, 7vw, 4.6vh);
  font-weight: 700;
  line-height: 1.15;
  overflow-wrap: break-word;
  transition:
    opacity 0.3s,
    border-color 0.15s;
}

button:enabled:hover,
button:focus-visible {
  border-color: var(--accent);
  color: var(--accent);
}

button:disabled {
  opacity: 0.25;
}

button.taken {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--black);
  opacity: 1;
}

span {
  max-width: 100%;
}

img {
  max-width: 100%;
  height: min(15vh, 20vw);
  object-fit: contain;
}

/* With up to three options, each picture stands beside its label, so that they cover little of the film. */
@media (min-width: 900px) {
  :not(:has(> :nth-child(4))) > button {
    flex-direction: row;
  }

  /* The picture shrinks before a word is broken. */
  :not(:has(> :nth-child(4))) > button:has(img) span {
    max-width: 80%;
  }

  :not(:has(> :nth-child(4))) > button img {
    min-width: 15%;
    max-width: 40%;
    height: 11vh;
    margin-block: -0.35em;
  }
}
</style>
