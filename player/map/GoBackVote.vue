<script setup lang="ts">
// Where to go back to, marked as a choice like any other, so that a room votes on it.
import { onMounted, useTemplateRef } from 'vue';
import { phrase } from '../../shared/text/phrases';
import { t } from '../../ui/words/map';
import { t as playerText } from '../../ui/words/player';
import { useKeys } from '../components/common/keys';
import type { Card } from './chart';
import type { Destination } from './destinations';

const { offered } = defineProps<{ offered: Destination[]; hasMore: boolean }>();
const emit = defineEmits<{ pick: [Card]; show: [Card]; more: []; restart: []; cancel: [] }>();
const id = Math.random().toString(36).slice(2);
const panel = useTemplateRef('panel');
const buttons = (): HTMLElement[] => [...(panel.value?.querySelectorAll('button') ?? [])];

onMounted(() => panel.value?.focus());

/** Picks a card by clicking its button, because the page agent can block a click while a vote is open. */
const press = (card: Card): void => buttons()[offered.findIndex((each) => each.card === card)]?.click();
defineExpose({ press });

useKeys((key) => {
  if (key === 'Escape') return () => emit('cancel');
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const all = buttons();
    const at = all.findIndex((button) => button === document.activeElement);
    return () => all.at(key === 'ArrowUp' ? Math.max(at, 0) - 1 : (at + 1) % all.length)?.focus();
  }
  const named = offered.find(({ letter }) => letter.toLowerCase() === key);
  return named && (() => press(named.card));
});
</script>

<template>
  <div
    ref="panel"
    class="vote stack"
    role="group"
    tabindex="-1"
    :aria-label="t('whereTo')"
    :data-vote-choice="id"
    :data-vote-question="t('whereTo')"
    :data-vote-question-phrase="phrase('whereTo')"
  >
    <h2>{{ t('whereTo') }}</h2>
    <button
      v-for="{ card, letter, name, note, untried } in offered"
      :key="letter"
      class="place"
      :data-vote-option="`${letter} · ${name}${note && ` (${note})`}`"
      :data-vote-phrase="untried ? phrase('untried', untried) : undefined"
      :aria-keyshortcuts="letter"
      @click="emit('pick', card)"
      @focus="emit('show', card)"
      @pointermove="emit('show', card)"
    >
      <b class="letter">{{ letter }}</b>
      <span>
        <bdi>{{ name }}</bdi> <small v-if="note">{{ note }}</small>
      </span>
    </button>
    <div class="row">
      <button v-if="hasMore" data-vote-option :data-vote-phrase="phrase('elsewhere')" @click="emit('more')">
        {{ t('elsewhere') }}
      </button>
      <button data-vote-option :data-vote-phrase="phrase('fromBeginning')" @click="emit('restart')">
        {{ playerText('fromBeginning') }}
      </button>
      <button @click="emit('cancel')">{{ t('cancel') }}</button>
    </div>
  </div>
</template>

<style scoped>
.vote {
  gap: 0.5em;
  padding: 1em;
  border: 1px solid var(--line);
  border-radius: 0.9em;
  background: #060609;
  outline: none;
}

/* Where the recap was, and below the tally. */
@media (min-width: 900px) {
  .vote {
    position: absolute;
    z-index: 1;
    inset: 14vh 2vw auto auto;
    width: 35vw;
    max-height: 84vh;
    overflow-y: auto;
  }
}

.place {
  display: flex;
  align-items: center;
  gap: 0.6em;
  padding: 0.3em 0.6em;
  font-size: 1.1em;
  line-height: 1.2;
  text-align: start;
  overflow-wrap: anywhere;
}

small {
  display: block;
  color: var(--muted);
  font-size: 0.87em;
  font-weight: 400;
}
</style>
