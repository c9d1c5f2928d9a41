export { default as RecapPicture } from '../../ui/results/RecapPicture.vue';
export { default as CodeKeypad } from './CodeKeypad.vue';
