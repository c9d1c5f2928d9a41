<script setup lang="ts">
// Several titles to choose from. While `voting`, they are marked as a choice like any other, so that a room votes.
import { computed, ref } from 'vue';
import { phrase } from '../../shared/text/phrases';
import { t } from '../../ui/words/player';
import { useContext } from '../components/common/context';
import NoteList from '../components/common/NoteList.vue';
import FilePicker from '../components/lobby/FilePicker.vue';
import PartyButton from '../components/lobby/PartyButton.vue';
import LinkNote from '../components/LinkNote.vue';
import { starterShelf } from '../links/offered';
import type { Shelf } from '../showing/shelves';
import { entriesOn, type Entry } from './entries';
import TitleButton from './TitleButton.vue';

/** As many as a television shows at once, and a phone with little scrolling. */
const PAGE_SIZE = 8;
const MOST_ROWS = 3;

const { shelf } = defineProps<{ shelf: Shelf }>();
const { programme, openedFiles, toggleFullScreen } = useContext();
const { isVotingOnShelf: voting, unpackedPercent } = programme;
const id = Math.random().toString(36).slice(2);
const turns = ref(0);
const failures = ref(0);
const { entries, isChecking } = entriesOn(shelf);
const name = shelf.address === starterShelf() ? t('starterTitle') : shelf.name || t('shelf');
const isFew = shelf.kind === 'listed' && shelf.titles.length <= MOST_ROWS;
const outer = shelf.kind === 'listed' ? shelf.outer : undefined;

const playable = computed(() => entries.value.filter(({ problem }) => !problem));
const broken = computed(() => entries.value.filter(({ problem }) => problem));
const leftovers =
  shelf.kind === 'shelf' ? shelf.leftovers.map(({ name, cause }) => `${name} · ${cause}`) : [];
const lede = computed(() => {
  const count = playable.value.length;
  return isChecking.value ? t('checkingTitles') : t(count > 1 ? 'aboutShelf' : 'playableTitles', { count });
});
const pages = computed(() => Math.ceil(playable.value.length / PAGE_SIZE));
const shown = computed(() =>
  playable.value.slice((turns.value % pages.value) * PAGE_SIZE).slice(0, PAGE_SIZE),
);

/** If this screen outlasts the opening, the title did not come. The choice then gets a new key, for a new vote. */
const open = ({ title }: Entry): Promise<unknown> => programme.openTitle(title).then(() => failures.value++);

/** The titles fill a television, so what unfolds below them would be out of sight. */
const reveal = ({ target }: Event): void => (target as Element).scrollIntoView({ block: 'nearest' });
</script>

<template>
  <div class="screen" :class="{ voting, few: isFew }">
    <div class="column">
      <template v-if="!voting">
        <p class="eyebrow">Show of Hands</p>
        <h1 dir="auto">{{ name }}</h1>
      </template>
      <h1 v-else>{{ t('whatToWatch') }}</h1>
      <p v-if="unpackedPercent !== undefined" class="lede" role="status">
        {{ t('unpacking', { percent: unpackedPercent }) }}
      </p>
      <p v-else-if="(!voting && !isFew) || isChecking" class="lede" role="status">{{ lede }}</p>
      <LinkNote />
      <p v-for="text in openedFiles.problems.value" :key="text" class="notice bad" role="alert">{{ text }}</p>
      <div class="row">
        <button
          v-if="!voting && playable.length > 0"
          class="primary large"
          data-vote-step
          :data-vote-phrase="phrase('voteOnTitle')"
          @click="voting = true"
        >
          {{ t('voteOnTitle') }}
        </button>
        <button v-if="outer" @click="programme.toShelf(outer)">
          {{ t('backTo', { name: outer.name }) }}
        </button>
        <PartyButton />
        <button v-if="!voting" @click="toggleFullScreen">{{ t('fullScreen') }}</button>
      </div>
      <div
        class="titles"
        role="group"
        :aria-label="t('whatToWatch')"
        :data-vote-choice="
          voting && !isChecking && playable.length > 0 ? `${id}-${turns}-${failures}` : undefined
        "
        :data-vote-question="t('whatToWatch')"
        :data-vote-question-phrase="phrase('whatToWatch')"
      >
        <TitleButton
          v-for="entry in shown"
          :key="entries.indexOf(entry)"
          :entry="entry"
          :is-row="isFew && !voting"
          @click="open(entry)"
        />
        <button v-if="pages > 1" data-vote-option :data-vote-phrase="phrase('moreTitles')" @click="turns++">
          {{ t('moreTitles') }}
        </button>
      </div>
      <details v-if="broken.length > 0" :open="!voting">
        <summary>{{ t('brokenTitles', { count: broken.length }) }}</summary>
        <div v-for="entry in broken" :key="entry.name" class="broken">
          <p class="muted">
            <b
              ><bdi>{{ entry.name }}</bdi></b
            >
            · {{ entry.problem }}
          </p>
          <button :aria-label="`${t('openAnyway')}: ${entry.name}`" @click="open(entry)">
            {{ t('openAnyway') }}
          </button>
        </div>
      </details>
      <NoteList :summary="t('leftovers', { count: leftovers.length })" :notes="leftovers" />
      <details v-if="!programme.isPublishedPage" @toggle="reveal">
        <summary>{{ t(shelf.kind === 'listed' ? 'openOwnOrLink' : 'changeFiles') }}</summary>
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

/* A few titles get a row each. Under a vote there is more width, and they stand side by side. */
.few:not(.voting) .titles {
  grid-template-columns: minmax(0, 1fr);
  gap: 0.5em;
}

.few:not(.voting) .column {
  gap: 0.6em;
}

.few:not(.voting) h1 {
  font-size: min(2.6em, 10vw);
}

.broken {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.2em 0.8em;
  margin-bottom: 0.6em;
  overflow-wrap: anywhere;
}

.broken p {
  flex: 1 1 16em;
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
    padding: 14vh 19vw 2em 6vw;
  }

  .voting .titles {
    grid-template-columns: repeat(auto-fill, minmax(12em, 1fr));
  }

  .few.voting .titles {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
}
</style>
