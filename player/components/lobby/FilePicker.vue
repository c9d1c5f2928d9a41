<script setup lang="ts">
import { computed, ref } from 'vue';
import { t } from '../../../ui/words/player';
import { baseName } from '../../../stories/files/names';
import LinkField from '../../links/LinkField.vue';
import { useContext } from '../common/context';
import NoteList from '../common/NoteList.vue';
import OtherTitles from './OtherTitles.vue';
import PickButton from '../common/PickButton.vue';

defineProps<{ ready: boolean }>();
const { programme, openedFiles, tracks } = useContext();
const { video, videos, passedOver, twine } = openedFiles;
const address = ref('');

const rows = computed(() => {
  const { mapFile, rulesFile } = openedFiles.assembly.value;
  const [first, ...others] = tracks.all.value;
  const subtitles = others.length > 0 ? t('tracks', { count: others.length + 1 }) : first?.label;
  const subtitlesRow = { label: t('subtitles'), found: subtitles, hint: t('subtitlesOptional') };
  if (twine.value) {
    const { scenes, paths } = twine.value;
    const count = [...scenes.values()].filter(({ clip, still }) => clip ?? still).length;
    const found = count > 0 ? t('scenesShot', { count, total: scenes.size }) : undefined;
    return [
      { label: t('twineStory'), found: baseName(paths[0] ?? ''), hint: '' },
      { label: t('clips'), found, hint: t('clipsMissing') },
      subtitlesRow,
    ];
  }
  return [
    { label: t('video'), found: video.value && baseName(video.value.path), hint: t('videoMissing') },
    { label: t('segmentMap'), found: mapFile?.name, hint: t('segmentMapMissing') },
    { label: t('moments'), found: rulesFile?.name, hint: t('momentsMissing') },
    subtitlesRow,
  ];
});

/** The list of a film's parts is shown only once one of them has been opened. */
const isFilmBegun = computed(() => !openedFiles.webStory.value && rows.value.some(({ found }) => found));
</script>

<template>
  <div class="stack">
    <ul v-if="isFilmBegun" :aria-label="t('files')">
      <li v-for="{ label, found, hint } in rows" :key="label" :class="{ found }">
        <b>{{ label }}</b>
        <bdi class="muted">{{ found ?? hint }}</bdi>
      </li>
    </ul>
    <label v-if="videos.length > 1 && !twine" class="row">
      {{ t('videoToPlay') }}
      <select v-model="video" class="grow">
        <option v-for="each in videos" :key="each.path" :value="each">{{ each.path }}</option>
      </select>
    </label>
    <div class="row">
      <PickButton :primary="!ready" @picked="programme.add($event)">{{ t('chooseFiles') }}</PickButton>
      <PickButton folder @picked="programme.add($event)">{{ t('chooseFolder') }}</PickButton>
    </div>
    <LinkField />
    <form v-if="!twine" class="row" novalidate @submit.prevent="programme.openAddress(address.trim())">
      <input v-model="address" type="url" :aria-label="t('videoUrl')" :placeholder="t('orVideoUrl')" />
      <button>{{ t('useUrl') }}</button>
    </form>
    <NoteList v-if="!ready" :summary="t('passedOver', { count: passedOver.length })" :notes="passedOver" />
    <OtherTitles />
    <a class="muted licences" href="/play/THIRD-PARTY-NOTICES.txt" target="_blank">{{ t('licences') }}</a>
  </div>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0.3em min(1em, 3vw);
  border: 1px dashed var(--line);
  border-radius: 16px;
  list-style: none;
}

li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 0.7em;
  padding-block: 0.5em;
  overflow-wrap: anywhere;
}

li b {
  min-width: min(8em, 60%);
}

li::before {
  content: '';
  width: 0.9em;
  height: 0.9em;
  border: 2px solid var(--line);
  border-radius: 50%;
}

.found::before {
  border-color: var(--good);
  background: var(--good);
}

input {
  flex: 1 1 12em;
  min-width: 0;
}

.licences {
  justify-self: start;
  font-size: 0.8em;
}

::placeholder {
  color: var(--muted);
}
</style>
