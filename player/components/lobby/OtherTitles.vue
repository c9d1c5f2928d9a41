<script setup lang="ts">
// The titles that need no drop: the starter shelf, the demo, and the folder that the command serves.
import { computed } from 'vue';
import { t } from '../../../ui/words/player';
import { starterShelf } from '../../links/offered';
import { wantsParty } from '../../party';
import { useContext } from '../common/context';

const { programme } = useContext();
const { served, shelf, showing } = programme;
const from = computed(() => showing.value.origin.from);
const isFolderAtHand = computed(() => from.value === 'folder' || shelf.value?.from === 'folder');
const isStarterAtHand = computed(() => shelf.value?.address === starterShelf());
</script>

<template>
  <div v-if="served && !isFolderAtHand" class="row">
    <button @click="programme.openFolder(served.token)">{{ t('openNamed', { name: served.name }) }}</button>
  </div>
  <div v-if="!isStarterAtHand" class="row">
    <button @click="programme.openLink(starterShelf())">{{ t('starterShelf') }}</button>
  </div>
  <p v-if="from !== 'demo' && !isStarterAtHand" class="muted">
    {{ t('noFilm') }}
    <a :href="wantsParty() ? '?demo&party' : '?demo'" @click.exact.prevent="programme.openDemo()">{{
      t('watchDemo')
    }}</a>.
  </p>
</template>
