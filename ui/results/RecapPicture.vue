<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Recap } from '../../shared/protocol/down';
import { drawRecap } from './recap';
import './recap.css';

const props = defineProps<{ recap: Recap }>();
const root = useTemplateRef<HTMLElement>('root');
watchPostEffect(() => root.value?.replaceChildren(drawRecap(props.recap)));
</script>

<template>
  <div ref="root"></div>
</template>
