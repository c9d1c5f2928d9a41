import { createApp } from 'vue';
import { RouterView } from 'vue-router';
import '../ui/styles/theme.css';
import './remote.css';
import { createPhoneRouter } from './router';
import { partyWords } from '../ui/words/party';
import { translations } from '../ui/words/party/translations';
import { takeUpdates } from './updates';

void partyWords.follow(translations, navigator.languages).then((language) => {
  document.documentElement.lang = language;
  createApp(RouterView).use(createPhoneRouter()).mount('#app');
});
takeUpdates();
