<script setup lang="ts">
import { computed, onBeforeUnmount, reactive, ref, watch, watchEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { formatCode } from '../../shared/protocol/code';
import { whyHostIsNeeded } from '../../ui/words/needs-host';
import RecapPicture from '../../ui/results/RecapPicture.vue';
import { t } from '../../ui/words/party';
import BetweenRounds from '../components/BetweenRounds.vue';
import FilmBar from '../components/FilmBar.vue';
import ModalSheet from '../components/ModalSheet.vue';
import LastResult from '../components/LastResult.vue';
import NameButton from '../components/NameButton.vue';
import PhoneMenu from '../components/PhoneMenu.vue';
import RoundPanel from '../components/RoundPanel.vue';
import { useAwake } from '../composables/use-awake';
import { useFreshResult } from '../composables/use-fresh-result';
import { useDimming } from '../composables/use-dimming';
import { useParty } from '../composables/use-party';
import { useLazy } from '../composables/use-lazy';
import { rememberDevice } from '../device';
import { announcement, ruleLine, troubleOf } from '../status';
import { busy } from '../updates';

const props = defineProps<{ code: string }>();
const { id, guest, state, connection } = useParty(props.code);

const view = computed(() => state.value.view);
const me = computed(() => state.value.receipt?.me);
const roster = computed(() => state.value.receipt?.roster);
const trouble = computed(() => troubleOf(state.value, connection.value, formatCode(props.code)));
const rule = computed(() => (view.value ? ruleLine(view.value, id, me.value?.weight ?? 1) : ''));
const controls = useLazy(
  () => Boolean(roster.value),
  () => import(/* webpackChunkName: "controls" */ '../../ui/controls/HostControls.vue'),
);
const storyParts = useLazy(
  () => Boolean(view.value?.story),
  () => import(/* webpackChunkName: "story" */ '../components/story'),
);
/** Until its part has loaded, a story is shown by its last lines. */
const story = computed(() => (storyParts.value && view.value?.story?.passage ? view.value.story : undefined));
const suggested = computed(() =>
  me.value?.suggested?.round === view.value?.round?.id ? me.value?.suggested : undefined,
);
const toApprove = computed(() => roster.value?.flatMap(({ waiting = [] }) => waiting).length);
const isResultFresh = useFreshResult(() => state.value);
const atEnding = computed(() => view.value?.theEnd && !view.value.round);
const controlsOpen = ref(false);
const recapPutAway = ref(false);
const recap = computed(() => (view.value?.round && recapPutAway.value ? null : view.value?.recap));

const { awake = true, dim = true } = rememberDevice();
const screen = reactive({ awake, dim });
/** Unlike a guest who only sat rounds out, one who said goodbye is neither kept awake nor buzzed. */
const saidGoodbye = ref(false);
const gone = computed(() => saidGoodbye.value && me.value?.left);
const invitesTap = useAwake(() => screen.awake && !gone.value && !view.value?.ended);
const dimmed = useDimming(() => {
  const { round, step, story, needsHost, recap, ended } = view.value ?? {};
  const calm = !trouble.value && !invitesTap.value && !controlsOpen.value;
  return screen.dim && calm && Boolean(me.value) && !(round || step || story || needsHost || recap || ended);
});

function leave(): void {
  saidGoodbye.value = true;
  guest.act({ type: 'leave', forGood: true });
}

const comeBack = (): void => guest.act({ type: 'return' });

function rename(name: string): void {
  rememberDevice({ name });
  guest.act({ type: 'rename', name });
}

watch(
  () => me.value && view.value?.round?.id,
  (round) => round && !gone.value && navigator.vibrate?.([90, 60, 90]),
);
watch(
  () => me.value?.left,
  (left) => left || (saidGoodbye.value = false),
);
watch(screen, () => rememberDevice(screen));
watch(
  () => Boolean(view.value?.recap),
  () => (recapPutAway.value = false),
);
watch(
  () => Boolean(me.value),
  () => rememberDevice({ lastCode: props.code }),
  { once: true },
);
// Until the host has answered, a round may be open without our knowing.
watchEffect(
  () => (busy.value = Boolean(view.value?.round || view.value?.ended) || (!view.value && !trouble.value)),
);
onBeforeUnmount(() => (busy.value = false));
</script>

<template>
  <main class="remote" :class="{ dimmed }">
    <p class="visually-hidden" aria-live="assertive" aria-atomic="true">
      {{ view && me ? announcement(view) : '' }}
    </p>
    <div v-if="view?.newCode" class="centred">
      <img src="/icons/icon.svg" alt="" width="84" height="84" />
      <h1 class="message" aria-live="polite">{{ t('scanAgain') }}</h1>
      <RouterLink to="/">{{ t('otherCode') }}</RouterLink>
    </div>
    <div v-else-if="view?.ended" class="scrolling stack" tabindex="0">
      <h1>{{ t('ended') }}</h1>
      <RecapPicture v-if="view.recap" :recap="view.recap" />
      <RouterLink to="/">{{ t('otherCode') }}</RouterLink>
    </div>
    <div v-else-if="!view || !me || !state.live" class="centred">
      <img src="/icons/icon.svg" alt="" width="84" height="84" />
      <h1 class="message" aria-live="polite">{{ trouble ?? t('connecting') }}</h1>
      <RouterLink v-if="trouble" to="/">{{ t('otherCode') }}</RouterLink>
    </div>
    <template v-else>
      <header class="row">
        <!-- A new round closes the menu, which would cover its options. -->
        <PhoneMenu
          v-model:awake="screen.awake"
          v-model:dim="screen.dim"
          :round="view.round?.id"
          :can-leave="me.left === false"
          @leave="leave"
        />
        <NameButton :person="me" @rename="rename" />
        <span class="grow"></span>
        <button v-if="roster" :class="{ primary: toApprove }" @click="controlsOpen = true">
          {{ toApprove ? t('toApprove', { count: toApprove }) : t('controls') }}
        </button>
        <span v-else class="muted">{{ t('here', { count: state.live.present }) }}</span>
      </header>
      <p v-if="me.nameWithheld" class="rule muted" role="status">
        {{ t(me.nameWithheld === 'waiting' ? 'nameWaits' : 'nameDeclined') }}
      </p>
      <p v-if="trouble" class="banner" role="alert">{{ trouble }}</p>
      <p v-else-if="view.needsHost && !gone" class="banner needs-host" role="alert">
        {{ whyHostIsNeeded(view.needsHost) }}
      </p>
      <template v-if="!view.round && !gone">
        <button v-if="me.left" class="prompt" @click="comeBack">{{ t('satOut') }}</button>
        <button v-else-if="invitesTap" class="prompt">{{ t('tapOnce') }}</button>
      </template>
      <component
        :is="storyParts.StoryPassage"
        v-if="storyParts && story && !gone && (!recap || atEnding)"
        :story="story"
        @page="guest.act({ type: 'scroll', down: $event })"
      />
      <section v-if="gone" class="centred">
        <h1>{{ t('youLeft') }}</h1>
        <button class="primary" @click="comeBack">{{ t('comeBack') }}</button>
      </section>
      <template v-else-if="recap || atEnding">
        <div class="scrolling" tabindex="0">
          <h1 v-if="atEnding" class="the-end">{{ t('theEnd') }}</h1>
          <h1 v-else class="visually-hidden">{{ t('recap') }}</h1>
          <RecapPicture v-if="recap" :recap="recap" />
        </div>
        <button v-if="view.round" class="primary" @click="recapPutAway = true">{{ t('choose') }}</button>
      </template>
      <RoundPanel
        v-else-if="view.round"
        :key="view.round.id"
        :round="view.round"
        :live="state.live"
        :live-at="state.liveAt"
        :last="view.lastIsOld ? null : view.last"
        :ballot="state.ballot?.round === view.round.id ? state.ballot : undefined"
        :story="story"
        :rule="rule"
        :overrides-left="view.round.overrides - me.overridesUsed"
        @vote="(pick, forced) => guest.vote(pick, forced)"
      >
        <component
          :is="storyParts.SuggestForm"
          v-if="view.round.typed && storyParts"
          :typed="view.round.typed"
          :made="suggested?.count ?? 0"
          :withheld="suggested?.withheld"
          :options="view.round.options.length"
          @suggest="guest.act({ type: 'suggest', round: view.round.id, text: $event })"
        />
      </RoundPanel>
      <div v-else-if="story" class="outcome">
        <LastResult v-if="!view.lastIsOld" :result="view.last" />
      </div>
      <BetweenRounds
        v-else
        :view="view"
        :live="state.live"
        :ballot="state.ballot"
        :rule="rule"
        :is-result-fresh="isResultFresh"
      />
      <p v-if="view.clip === 'awaited' && !gone" class="rule muted" role="status">{{ t('afterClip') }}</p>
      <button
        v-if="view.step"
        :key="view.step.key"
        class="step primary"
        dir="auto"
        @click="guest.act({ type: 'step', key: view.step.key })"
      >
        {{ view.step.label }}
      </button>
      <button v-if="view.otherStep" dir="auto" @click="guest.act({ type: 'step', key: view.otherStep.key })">
        {{ view.otherStep.label }}
      </button>
      <FilmBar
        :playback="view.settings.guestsPause || roster ? view.playback : null"
        :reactions="view.settings.reactions"
        @act="guest.act($event)"
      />
      <ModalSheet v-if="roster && controlsOpen" :title="t('controls')" @close="controlsOpen = false">
        <component
          :is="controls.default"
          v-if="controls"
          :view="view"
          :live="state.live"
          :roster="roster"
          @command="guest.act({ type: 'command', command: $event })"
        />
        <p v-else>{{ t('offline') }}</p>
      </ModalSheet>
    </template>
  </main>
</template>
