<script setup lang="ts">
import { playerWords, t } from '../../../ui/words/player';
import { languageName } from '../../../stories/text/languages';
import { useContext } from '../common/context';

const named = (language: string): string => languageName(language, playerWords.language);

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

const { loaded, codePage } = useContext().tracks;
</script>

<template>
  <div v-if="loaded?.guessedEncoding" class="field">
    <label for="code-page">{{ t('codePage') }}</label>
    <select id="code-page" v-model="codePage">
      <option value="">{{ codePage ? t('guess') : t('guessed', { name: loaded.guessedEncoding }) }}</option>
      <option v-for="(label, name) in CODE_PAGES" :key="name" :value="name">{{ label }}</option>
    </select>
  </div>
</template>
