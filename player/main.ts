import { createApp } from 'vue';
import '../ui/theme.css';
import { speakBrowsersLanguage } from '../ui/words/player';
import { translations } from '../ui/words/player/translations';
import './player.css';
import PlayerApp from './components/PlayerApp.vue';

void speakBrowsersLanguage(translations).then((language) => {
  document.documentElement.lang = language;
  createApp(PlayerApp).mount('#app');
});
