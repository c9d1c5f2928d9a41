import { type VNode, createApp, h } from 'vue';
import '../ui/theme.css';
import './remote.css';
import JoinPage from './pages/JoinPage.vue';
import RemotePage from './pages/RemotePage.vue';
import { partyWords } from '../ui/words/party';
import { translations } from '../ui/words/party/translations';
import { route } from './route';
import { takeUpdates } from './updates';

function page(): VNode {
  const now = route.value;
  return 'code' in now ? h(RemotePage, { code: now.code, key: now.code }) : h(JoinPage, { given: now.typed });
}

void partyWords.follow(translations).then((language) => {
  document.documentElement.lang = language;
  createApp(page).mount('#app');
});
takeUpdates();
