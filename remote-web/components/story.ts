export { default as StoryPassage } from './StoryPassage.vue';
export { default as SuggestForm } from './SuggestForm.vue';
