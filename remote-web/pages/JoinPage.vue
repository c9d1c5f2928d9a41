<script setup lang="ts">
import { onBeforeUnmount, ref, watch, watchEffect } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { codeFromLink, formatCode, parseCode } from '../../shared/protocol/code';
import { t } from '../../ui/words/party';
import AppLogo from '../components/AppLogo.vue';
import QrScanner from '../components/QrScanner.vue';
import { hasCamera } from '../composables/use-scanner';
import { rememberDevice } from '../device';
import { busy } from '../updates';

const props = defineProps<{ given: string }>();
const router = useRouter();
const typed = ref(props.given);
const problem = ref(typed.value && !parseCode(typed.value) ? t('badCode') : '');
const scanning = ref(false);
const cameraWorks = ref(hasCamera());
const { lastCode } = rememberDevice();

function join(code: string | undefined, otherwise: string): void {
  if (code) void router.push(`/remote/${formatCode(code)}`);
  else problem.value = otherwise;
}

function cameraFailed(): void {
  scanning.value = cameraWorks.value = false;
  problem.value = t('noCamera');
}

// A whole code is first written into this page's address, so that Back returns to a field that still holds it.
watch(typed, async (text) => {
  const code = parseCode(text);
  if (code) await router.replace({ query: { code: formatCode(code) } });
  join(code, '');
});
watchEffect(() => (busy.value = scanning.value || typed.value !== ''));
onBeforeUnmount(() => (busy.value = false));
</script>

<template>
  <main class="join stack">
    <AppLogo v-if="!scanning" />
    <h1>{{ t('joinTitle') }}</h1>
    <QrScanner v-if="scanning" @seen="join(codeFromLink($event), t('notAJoinLink'))" @failed="cameraFailed" />
    <p v-else class="muted">{{ t('joinHint') }}</p>
    <button v-if="cameraWorks" :class="{ primary: !scanning }" @click="scanning = !scanning">
      {{ t(scanning ? 'stopScan' : 'scan') }}
    </button>
    <form class="stack" @submit.prevent="join(parseCode(typed), t('badCode'))">
      <input
        v-model="typed"
        inputmode="numeric"
        autocomplete="off"
        enterkeyhint="go"
        placeholder="0000-0000-0000"
        :aria-label="t('codeLabel')"
        aria-describedby="problem"
      />
      <button :class="{ primary: !cameraWorks }">{{ t('join') }}</button>
    </form>
    <p id="problem" class="problem" role="alert">{{ problem }}</p>
    <RouterLink v-if="lastCode" :to="`/remote/${formatCode(lastCode)}`">
      {{ t('rejoin', { code: formatCode(lastCode) }) }}
    </RouterLink>
    <p v-if="!scanning" class="about muted">{{ t('whatThisIs') }}</p>
    <a href="/play/?party">{{ t('hostAParty') }}</a>
  </main>
</template>

<style>
.join {
  align-content: center;
  max-width: 26rem;
  min-height: 100dvh;
  margin: auto;
  padding: 20px;
  text-align: center;
}

.join img {
  margin: auto;
}

.join :is(button, a) {
  padding: 0.8em;
  font-size: 1.1rem;
}

.join input {
  font-size: min(1.6rem, 7.2vw);
  font-variant-numeric: tabular-nums;
  font-weight: 700;
  text-align: center;
}

@media (orientation: landscape) and (max-height: 480px) {
  .join {
    max-width: 36rem;
    padding-block: 8px;
  }

  .join form {
    grid-template-columns: minmax(0, 1fr) auto;
  }
}
</style>
