export { default as NameForm } from './NameForm.vue';
export { default as TalkPanel } from './TalkPanel.vue';
