<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../../ui/words/player';
import { languageInName } from '../../../stories/text/languages';
import CodePageMenu from './CodePageMenu.vue';
import { useContext } from '../common/context';
import SubtitleSettings from './SubtitleSettings.vue';

const { openedFiles, sounds, tracks, settings } = useContext();
const { storyLanguages } = openedFiles;

const soundId = computed({
  get: () => sounds.chosen.value?.id,
  set: (id) => (sounds.chosen.value = sounds.all.value.find((track) => track.id === id)),
});
const storyLanguage = computed({
  get: () => languageInName(openedFiles.rulesItem.value?.source.path ?? ''),
  set: (language) => (settings.storyLanguage = language),
});
</script>

<template>
  <div class="fields">
    <div v-if="sounds.all.value.length > 1" class="field">
      <label for="sound">{{ t('sound') }}</label>
      <select id="sound" v-model="soundId">
        <option
          v-for="{ id, label, playedBy } in sounds.all.value"
          :key="id"
          :value="id"
          :disabled="!playedBy"
        >
          {{ label }}
        </option>
      </select>
    </div>
    <div v-if="tracks.all.value.length > 0" class="field">
      <label for="track">{{ t('subtitles') }}</label>
      <select id="track" v-model="tracks.chosen.value">
        <option value="">{{ t('off') }}</option>
        <option
          v-for="{ id, label, isUsable } in tracks.all.value"
          :key="id"
          :value="id"
          :disabled="!isUsable"
        >
          {{ label }}
        </option>
      </select>
    </div>
    <div v-if="storyLanguages.length > 1" class="field">
      <label for="story">{{ t('storyLanguage') }}</label>
      <select id="story" v-model="storyLanguage">
        <option v-for="{ language, label } in storyLanguages" :key="language" :value="language">
          {{ label }}
        </option>
      </select>
    </div>
    <CodePageMenu />
    <details v-if="tracks.chosen.value">
      <summary>{{ t('sizeAndDelay') }}</summary>
      <SubtitleSettings />
    </details>
  </div>
</template>

<style scoped>
.fields:empty {
  display: none;
}

.field {
  max-width: 22em;
}

details {
  flex: 1 0 100%;
  min-width: 0;
}
</style>
