<script setup lang="ts">
import { computed, ref } from 'vue';
import TeachButton from '../../ui/host/TeachButton.vue';
import { t } from '../../ui/words/host';
import type { PopupToWorker } from '../popup-messages';
import { storyTabRecord } from '../records/story-tab';
import { type SiteAccess, useSiteAccess } from './use-site-access';

const props = defineProps<{ tab: number; address?: string; partyTab?: number; playerTabs: number[] }>();
const emit = defineEmits<{ send: [PopupToWorker] }>();
const { sites, toggle } = useSiteAccess(props.tab, props.address);

const hasPlayer = computed(() => props.playerTabs.includes(props.tab));
const active = computed(() => sites.value.some(({ state }) => state !== 'off'));
const summary = computed(() => {
  if (props.partyTab === props.tab) return t('followingThis');
  if (hasPlayer.value) return t('playerNotFollowed');
  if (active.value) return t('noPlayer');
  return props.partyTab === undefined ? t('openAFilm') : t('followingAnother');
});

function toggleLabel({ origin, embedded, state }: SiteAccess): string {
  if (embedded) return t(state === 'off' ? 'useOn' : 'stopUsingOn', { site: origin });
  return t(state === 'off' ? 'useHere' : 'stopUsingHere');
}

const isRead = ref(false);
void storyTabRecord(props.tab)
  .read()
  .then((story) => (isRead.value = story !== undefined));

function read(wanted: boolean): void {
  isRead.value = wanted;
  emit('send', { type: 'read', tab: props.tab, wanted });
}

function teach(): void {
  emit('send', { type: 'teach', tab: props.tab });
  window.close();
}
</script>

<template>
  <section class="card stack" :aria-label="t('thisTab')">
    <p>{{ summary }}</p>
    <button
      v-if="hasPlayer && partyTab !== tab"
      class="primary"
      @click="emit('send', { type: 'use-tab', tab })"
    >
      {{ t('moveHere') }}
    </button>
    <template v-for="site in sites.filter(({ state }) => state !== 'default')" :key="site.origin">
      <p v-if="site.embedded && site.state === 'off'" class="muted">
        {{ t('embedded', { site: site.origin }) }}
      </p>
      <button :class="{ primary: site.state === 'off' && !hasPlayer }" @click="toggle(site)">
        {{ toggleLabel(site) }}
      </button>
    </template>
    <button v-if="active && !hasPlayer" class="primary" @click="read(true)">{{ t('readAsStory') }}</button>
    <button v-else-if="isRead" @click="read(false)">{{ t('stopReading') }}</button>
    <TeachButton v-if="active" @teach="teach" />
  </section>
</template>
