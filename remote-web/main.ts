import { createApp } from 'vue';
import { RouterView } from 'vue-router';
import '../ui/styles/theme.css';
import './remote.css';
import { loadWords } from './language';
import { createPhoneRouter } from './router';
import { takeUpdates } from './updates';

void loadWords().then((language) => {
  document.documentElement.lang = language;
  createApp(RouterView).use(createPhoneRouter()).mount('#app');
});
takeUpdates();
