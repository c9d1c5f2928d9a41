<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Result } from '../../shared/protocol/down';
import { drawSplit } from './split';
import './split.css';

const { talk } = defineProps<{ talk: Result }>();
const box = useTemplateRef<HTMLElement>('box');
watchPostEffect(() => box.value?.replaceChildren(drawSplit(talk)));
</script>

<template>
  <div ref="box"></div>
</template>
