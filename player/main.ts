import { createApp } from 'vue';
import { storyWords } from '../stories/words';
import { translations as storyTranslations } from '../stories/words/translations';
import '../ui/styles/theme.css';
import { mapWords } from '../ui/words/map';
import { translations as mapTranslations } from '../ui/words/map/translations';
import { playerWords } from '../ui/words/player';
import { translations } from '../ui/words/player/translations';
import { publishedWords } from '../ui/words/published';
import { translations as publishedTranslations } from '../ui/words/published/translations';
import './player.css';
import PlayerApp from './components/PlayerApp.vue';
import { startParty, wantsParty } from './party';
import { allowSoundAtEachGesture } from './video/sound-permission';

allowSoundAtEachGesture();
if (wantsParty()) void startParty();

void Promise.all([
  playerWords.follow(translations, navigator.languages),
  mapWords.follow(mapTranslations, navigator.languages),
  storyWords.follow(storyTranslations, navigator.languages),
  publishedWords.follow(publishedTranslations, navigator.languages),
]).then(([language]) => {
  document.documentElement.lang = language;
  createApp(PlayerApp).mount('#app');
});
