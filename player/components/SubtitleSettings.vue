<script setup lang="ts">
import { spoken, t } from '../../ui/words/player';
import { MAX_DELAY_MS } from '../storage/settings';
import { languageName } from '../text/languages';
import { useContext } from './context';

const named = (language: string): string => languageName(language, spoken());

const CODE_PAGES = {
  'windows-1252': t('western'),
  'windows-1250': t('central'),
  'iso-8859-2': `${t('central')} (ISO)`,
  'windows-1251': t('cyrillic'),
  'koi8-r': `${t('cyrillic')} (KOI8-R)`,
  'windows-1253': named('el'),
  'windows-1254': named('tr'),
  'windows-1255': named('he'),
  'windows-1256': named('ar'),
  'windows-1257': t('baltic'),
  'windows-1258': named('vi'),
  'windows-874': named('th'),
  gb18030: named('zh-Hans'),
  big5: named('zh-Hant'),
  shift_jis: named('ja'),
  'euc-kr': named('ko'),
};

const { tracks, settings } = useContext();
const { chosen, loaded, delayMs, codePage } = tracks;

function setDelay({ target }: Event): void {
  const ms = Math.round((target as HTMLInputElement).valueAsNumber * 1000) || 0;
  delayMs.value = Math.max(-MAX_DELAY_MS, Math.min(MAX_DELAY_MS, ms));
}
</script>

<template>
  <div class="fields">
    <div class="field">
      <label for="size">{{ t('size') }}</label>
      <input id="size" v-model.number="settings.subtitleSize" type="range" min="0.5" max="2" step="0.1" />
    </div>
    <div class="field">
      <label for="delay">{{ t('delay') }}</label>
      <input
        id="delay"
        :key="chosen"
        type="number"
        step="0.1"
        :value.attr="delayMs / 1000"
        @input="setDelay"
      />
    </div>
    <div v-if="loaded?.guessedEncoding" class="field wide">
      <label for="code-page">{{ t('codePage') }}</label>
      <select id="code-page" v-model="codePage">
        <option value="">{{ codePage ? t('guess') : t('guessed', { name: loaded.guessedEncoding }) }}</option>
        <option v-for="(label, name) in CODE_PAGES" :key="name" :value="name">{{ label }}</option>
      </select>
    </div>
  </div>
</template>

<style scoped>
.wide {
  flex: 3 1 16em;
}
</style>
