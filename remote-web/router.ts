// The app's two pages. An address that names no party is corrected to that of the join page.
import {
  type RouteComponent,
  type RouteLocationNormalized,
  type Router,
  createRouter,
  createWebHistory,
} from 'vue-router';
import { parseCode } from '../shared/protocol/code';
import { rememberDevice } from './device';
import RemotePage from './pages/RemotePage.vue';

/** Most guests scan a link and never see this page. */
const JoinPage = (): Promise<RouteComponent> =>
  import(/* webpackChunkName: "remote-join" */ './pages/JoinPage.vue');

const codeIn = ({ params }: RouteLocationNormalized): string | undefined => parseCode(String(params.typed));

export function createPhoneRouter(): Router {
  const entries = createWebHistory();
  const router = createRouter({
    history: entries,
    routes: [
      { path: '/', component: JoinPage, props: ({ query }) => ({ given: [query.code].flat()[0] ?? '' }) },
      {
        path: '/remote/:typed',
        component: RemotePage,
        // The key gives each party a page of its own, when the history jumps from one straight to another.
        props: (route) => ({ code: codeIn(route), key: codeIn(route) }),
        beforeEnter: (to) => codeIn(to) !== undefined || { path: '/', query: { code: to.params.typed } },
      },
      { path: '/:unknown(.*)', redirect: '/' },
    ],
  });
  router.afterEach(() => {
    // Back may reach an entry that release 3f28a0c wrote, which holds only the phone's key. The router cannot
    // leave an entry that lacks its own fields, so they are added.
    if (!history.state?.current) entries.replace(entries.location);
    // Where storage is blocked, each new entry needs the key too.
    rememberDevice();
  });
  return router;
}
