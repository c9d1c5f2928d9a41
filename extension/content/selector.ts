// The former place, which extension/options/TaughtPages.vue still imports.
export { NOTHING, isSelector } from '../../page/selector';
