<script setup lang="ts">
import { ref } from 'vue';
import ConfirmButton from '../controls/ConfirmButton.vue';
import RecapPicture from '../results/RecapPicture.vue';
import { t } from '../words/host';
import { partyWords } from '../words/party';
import { toCsv } from '../../party/records/csv';
import { type PastParty, recapOfParty } from '../../party/records/history';
import { download, downloadJson } from './download';
import { exportName } from './export-name';

/** `parties` is undefined until they have been read. */
defineProps<{ parties: PastParty[] | undefined }>();
const emit = defineEmits<{ delete: [id: string] }>();
const opened = ref<string>();

const when = (party: PastParty): string =>
  new Date(party.startedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
</script>

<template>
  <section class="card stack">
    <h2>{{ t('pastParties') }}</h2>
    <p v-if="parties?.length === 0" class="muted">{{ t('noPastParties') }}</p>
    <slot v-else></slot>
    <article v-for="party in parties" :key="party.id" class="past-party stack">
      <h3 dir="auto">{{ party.title || t('party') }}</h3>
      <p class="muted">
        {{ when(party) }} · {{ t('partySize', { rounds: party.rounds.length, guests: party.guests.length }) }}
      </p>
      <div class="row">
        <button
          :aria-expanded="opened === party.id"
          @click="opened = opened === party.id ? undefined : party.id"
        >
          {{ partyWords.t('recap') }}
        </button>
        <button @click="downloadJson(`${exportName(party.startedAt)}.json`, party)">
          {{ t('exportAs', { format: 'JSON' }) }}
        </button>
        <button @click="download(`${exportName(party.startedAt)}.csv`, 'text/csv', toCsv(party))">
          {{ t('exportAs', { format: 'CSV' }) }}
        </button>
        <ConfirmButton :label="t('delete')" :warning="t('deleteSure')" @confirm="emit('delete', party.id)" />
      </div>
      <RecapPicture v-if="opened === party.id" :recap="recapOfParty(party)" />
    </article>
  </section>
</template>

<style>
.past-party {
  padding: 1em;
  border-radius: 12px;
  background: var(--black);
}
</style>
