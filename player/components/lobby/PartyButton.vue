<script setup lang="ts">
// It stands in a row of buttons. On a published page, a line below that row says why no party began.
import { t } from '../../../ui/words/player';
import { t as publishedWord } from '../../../ui/words/published';
import { canStartParty, partyNote, startParty } from '../../party';
import { ownList } from '../../published/own-list';

const address = location.origin + location.pathname;
</script>

<template>
  <button v-if="canStartParty" :class="{ large: ownList }" @click="startParty">
    {{ ownList ? publishedWord('hostAParty') : t('startParty') }}
  </button>
  <p
    v-if="partyNote"
    :key="partyNote.word"
    class="notice"
    :role="partyNote.word === 'reaching' ? 'status' : 'alert'"
  >
    {{ publishedWord(partyNote.word, { site: partyNote.site ?? '', address }) }}
  </p>
</template>

<style scoped>
p {
  flex-basis: 100%;
  order: 1;
  overflow-wrap: anywhere;
}
</style>
