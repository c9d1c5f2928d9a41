<script setup lang="ts">
// The one layout of every screen in a party. It is a column exactly as high as the phone, whose rows cannot overlap:
//
//   header    One line.
//   notices   As high as they need, up to a cap.
//   reading   The text. It gives way to the choices, but keeps `--share` of the height if it needs that much.
//   choices   What there is to tap. It gets the rest.
//   footer    One line.
//
// Whatever can be of any length is inside a ScrollBox. On a phone held sideways, the choices leave the column and
// stand beside it. Where even this cannot fit, as with very large type, the whole page scrolls.
import ScrollBox from './ScrollBox.vue';

/** `crowded`: the choices include more than options, so the text keeps a smaller share. */
defineProps<{ crowded?: boolean }>();
</script>

<template>
  <div class="layout" :class="{ crowded, 'has-choices': $slots.choices }">
    <slot name="header"></slot>
    <ScrollBox v-if="$slots.notices" class="notices"><slot name="notices"></slot></ScrollBox>
    <slot></slot>
    <div v-if="$slots.choices" class="choices"><slot name="choices"></slot></div>
    <slot name="footer"></slot>
  </div>
</template>

<style>
.layout {
  --share: max(30dvh - 34px, 5rem);
  --top: max(4px, env(safe-area-inset-top));
  --right: max(12px, env(safe-area-inset-right));
  --bottom: max(8px, env(safe-area-inset-bottom));
  position: relative;
  max-width: 60rem;
  height: 100dvh;
  min-height: 30rem;
  margin: auto;
  padding: var(--top) var(--right) var(--bottom) max(12px, env(safe-area-inset-left));
}

.layout.crowded {
  --share: max(35dvh - 120px, 5rem);
}

.layout,
.choices {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

.layout > * {
  flex: none;
}

.layout > .notices {
  flex: none;
  max-height: 35dvh;
}

.has-choices > .notices {
  max-height: max(16dvh, 4.5rem);
}

/* With no notices, the row and its gap vanish. */
.notices.empty {
  margin-bottom: -6px;
}

.layout > .reading {
  flex: 0 100000 auto;
  min-height: min(var(--content-height), var(--share));
}

/* Text that has the screen to itself. */
.layout > .fill {
  flex: 1 100000 auto;
  min-height: var(--share);
}

.layout > .choices {
  flex: 1 1 auto;
  justify-content: flex-end;
  min-height: 0;
}

.layout > .fill ~ .choices {
  flex-grow: 0;
}

.layout > footer {
  margin-top: auto;
}

@media (orientation: landscape) and (max-height: 480px) {
  .layout,
  .layout.crowded {
    --share: 3rem;
    min-height: 18rem;
  }

  .layout.has-choices {
    padding-right: calc(min(100vw, 60rem) * 0.54 + 12px);
  }

  .layout > .choices {
    position: absolute;
    inset: var(--top) var(--right) var(--bottom) 46%;
    justify-content: center;
  }
}
</style>
