<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../words/host';
import { screenWords } from '../words/screen';
import type { Invitation } from '../../shared/page-link/messages';
import { copyText } from './clipboard';

const props = defineProps<{ invitation: Invitation }>();
const note = ref('');

async function copy(): Promise<void> {
  const { link } = props.invitation;
  note.value = (await copyText(link)) ? t('copied') : t('copyByHand', { link });
}
</script>

<template>
  <section class="invitation card" :aria-label="t('invitation')">
    <svg
      :viewBox="`0 0 ${invitation.qr.size} ${invitation.qr.size}`"
      role="img"
      :aria-label="screenWords.t('qrCode')"
    >
      <path :d="invitation.qr.path" />
    </svg>
    <div class="stack">
      <p class="muted">{{ t('scanOrOpen', { site: invitation.site }) }}</p>
      <p class="code">{{ invitation.code }}</p>
      <button @click="copy">{{ t('copyLink') }}</button>
      <p class="muted" role="status">{{ note }}</p>
    </div>
  </section>
</template>

<style>
.invitation {
  display: grid;
  grid-template-columns: 148px minmax(0, 1fr);
  align-items: center;
  gap: 12px;
}

.invitation svg {
  border-radius: 8px;
  background: #fff;
  shape-rendering: crispEdges;
}

.invitation .code {
  font-size: 18px;
  font-weight: 800;
  white-space: nowrap;
}
</style>
