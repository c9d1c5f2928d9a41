export { default as HostControls } from '../../ui/controls/HostControls.vue';
export { loadControlWords } from '../../ui/words/controls';
