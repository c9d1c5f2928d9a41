<script setup lang="ts">
import { t } from '../../ui/words/map';
import type { Card } from './chart';

defineProps<{ card: Card; letter?: string }>();
</script>

<template>
  <component
    :is="card.save ? 'button' : 'div'"
    class="card"
    :class="[card.kind, card.seen]"
    :title="card.save && t('playFromHere')"
  >
    <b v-if="letter" class="letter">{{ letter }}</b>
    <span v-if="card.title" class="title" dir="auto">{{ card.title }}</span>
    <span v-if="card.kind === 'ending'" class="visually-hidden">({{ t(card.seen) }})</span>
    <span v-else class="branches">
      <span v-for="({ label, seen }, index) in card.branches" :key="index" class="branch" :class="seen">
        <bdi>{{ label }}</bdi>
        <span class="visually-hidden"> ({{ t(seen) }}) </span>
      </span>
    </span>
  </component>
</template>

<style scoped>
.card {
  position: relative;
  display: grid;
  justify-items: center;
  gap: 0.15em;
  width: max-content;
  max-width: min(32em, 80vw);
  min-height: 0;
  padding: 0.2em 0.35em 0.35em;
  border: 0.07em solid var(--line);
  border-radius: 0.7em;
  background: var(--surface);
  line-height: 1.2;
  text-align: center;
  overflow-wrap: anywhere;
}

.card.now {
  border-color: #9a7a1f;
}

.card:hover {
  border-color: var(--text);
}

.title {
  display: -webkit-box;
  padding-inline: 0.4em;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}

.branches {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 0.3em;
}

.branch {
  display: flex;
  align-items: center;
  justify-content: center;
  max-width: 15em;
}

/* Options stay side by side for as long as they can, so that each line starts under its own. */
.branches:has(> :nth-child(3)) .branch {
  max-width: 10em;
}

@media (min-width: 900px) {
  .card:not(:has(.branch:nth-child(9))) {
    min-width: min-content;
  }

  .branches:not(:has(> :nth-child(9))) {
    flex-wrap: nowrap;
    overflow-wrap: break-word;
  }
}

bdi {
  min-width: 0;
}

/* An option that was never taken gets a short stub of a line, which gives nothing away. */
.branch.never::after {
  content: '';
  position: absolute;
  top: 100%;
  height: 0.7em;
  border-left: 0.12em dotted var(--muted);
}

.card.ending {
  padding: 0.35em 0.6em;
  border: 0.14em solid var(--muted);
  border-radius: 1.2em;
  font-size: 1.15em;
  font-weight: 800;
}

.ending .title::before {
  content: '★ ' / '';
}

.card.ending.now {
  border-color: var(--accent);
  color: var(--accent);
}

.letter {
  position: absolute;
  top: -0.7em;
  left: -1.1em;
}
</style>
