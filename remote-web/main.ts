import { createApp, h } from 'vue';
import { RouterView, createRouter, createWebHistory } from 'vue-router';
import '../ui/theme.css';
import './remote.css';
import JoinPage from './pages/JoinPage.vue';
import RemotePage from './pages/RemotePage.vue';
import { parseCode } from '../shared/code';
import { partyWords } from '../ui/words/party';
import { translations } from '../ui/words/party/translations';
import { takeUpdates } from './updates';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: JoinPage },
    {
      path: '/remote/:typed',
      component: { render: () => h(RemotePage, { code: routeCode() ?? '', key: routeCode() }) },
      beforeEnter: ({ params }) =>
        parseCode(String(params.typed)) !== undefined || { path: '/', query: { code: params.typed } },
    },
    { path: '/:other(.*)', redirect: '/' },
  ],
});

const routeCode = (): string | undefined => parseCode(String(router.currentRoute.value.params.typed));

void partyWords.follow(translations).then((language) => {
  document.documentElement.lang = language;
  createApp(RouterView).use(router).mount('#app');
});
takeUpdates();
