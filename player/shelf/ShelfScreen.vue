<script setup lang="ts">
// Several titles to choose from. While `voting`, they are marked as a choice like any other, so that a room votes.
import { computed, ref } from 'vue';
import { t } from '../../ui/words/player';
import { useContext } from '../components/context';
import FilePicker from '../components/FilePicker.vue';
import { problemsOf, titleNames } from '../../stories/files/describe';
import type { Shelf } from '../showing/programme';
import { canStartParty, startParty } from '../party';
import TitleButton from './TitleButton.vue';

/** As many as a television shows at once, and a phone with little scrolling. */
const PAGE_SIZE = 8;

const { shelf } = defineProps<{ shelf: Shelf }>();
const { programme, openedFiles, toggleFullScreen } = useContext();
const voting = programme.isVotingOnShelf;
const id = Math.random().toString(36).slice(2);
const turns = ref(0);

const entries = computed(() => {
  const { titles } = shelf;
  const names = titleNames(titles);
  return titles.map((title, index) => ({
    title,
    name: names[index] ?? '',
    problem: problemsOf(title.work)[0],
  }));
});
const playable = computed(() => entries.value.filter(({ problem }) => !problem));
const broken = computed(() => entries.value.filter(({ problem }) => problem));
const pages = computed(() => Math.ceil(playable.value.length / PAGE_SIZE));
const shown = computed(() =>
  playable.value.slice((turns.value % pages.value) * PAGE_SIZE).slice(0, PAGE_SIZE),
);
</script>

<template>
  <div class="screen" :class="{ voting }">
    <div class="column">
      <template v-if="!voting">
        <p class="eyebrow">Show of Hands</p>
        <h1 dir="auto">{{ shelf.name || t('shelf') }}</h1>
        <p class="lede" role="status">{{ t('aboutShelf', { count: shelf.titles.length }) }}</p>
      </template>
      <h1 v-else>{{ t('whatToWatch') }}</h1>
      <p v-for="text in openedFiles.problems.value" :key="text" class="notice bad" role="alert">{{ text }}</p>
      <div class="row">
        <button
          v-if="!voting && playable.length > 0"
          class="primary large"
          data-vote-step
          @click="voting = true"
        >
          {{ t('voteOnTitle') }}
        </button>
        <button v-if="canStartParty" @click="startParty">{{ t('startParty') }}</button>
        <button v-if="!voting" @click="toggleFullScreen">{{ t('fullScreen') }}</button>
      </div>
      <div
        class="titles"
        role="group"
        :aria-label="t('whatToWatch')"
        :data-vote-choice="voting ? `${id}-${turns}` : undefined"
        :data-vote-question="t('whatToWatch')"
      >
        <TitleButton
          v-for="{ title, name } in shown"
          :key="title.path"
          :title="title"
          :name="name"
          @click="programme.openTitle(title)"
        />
        <button v-if="pages > 1" data-vote-option @click="turns++">{{ t('moreTitles') }}</button>
      </div>
      <details v-if="broken.length > 0" :open="!voting">
        <summary>{{ t('brokenTitles', { count: broken.length }) }}</summary>
        <p v-for="{ title, name, problem } in broken" :key="title.path" class="muted">
          <b
            ><bdi>{{ name }}</bdi></b
          >
          · {{ problem }}
        </p>
      </details>
      <details v-if="!voting">
        <summary>{{ t('changeFiles') }}</summary>
        <FilePicker ready />
      </details>
    </div>
  </div>
</template>

<style scoped>
.titles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
  gap: 0.7em;
}

.row:empty {
  display: none;
}

.voting h1 {
  font-size: min(2.2em, 9vw);
}

/* Below the tally, and clear of the small QR code. */
@media (min-width: 900px) {
  .screen.voting {
    padding: 14vh 16vw 2em 6vw;
  }

  .voting .titles {
    grid-template-columns: repeat(auto-fill, minmax(12em, 1fr));
  }
}
</style>
