import { createApp } from 'vue';
import '../ui/styles/theme.css';
import { mapWords } from '../ui/words/map';
import { translations as mapTranslations } from '../ui/words/map/translations';
import { speakBrowsersLanguage } from '../ui/words/player';
import { translations } from '../ui/words/player/translations';
import './player.css';
import PlayerApp from './components/PlayerApp.vue';
import { startParty, wantsParty } from './party';
import { allowSoundAtEachGesture } from './video/sound-permission';

allowSoundAtEachGesture();
if (wantsParty()) startParty();

void Promise.all([speakBrowsersLanguage(translations), mapWords.follow(mapTranslations)]).then(
  ([language]) => {
    document.documentElement.lang = language;
    createApp(PlayerApp).mount('#app');
  },
);
