// The page host's controls, in a frame so that the page's styles and keys do not reach them. The frame keeps no
// state: it draws what the worker sends over a port, which the page passes in.
import { mount } from '../../ui/host/mount';
import { pageHostWords } from '../../ui/words/page-host';
import { translations } from '../../ui/words/page-host/translations';
import ControlsPage from './ControlsPage.vue';

function open({ source, ports: [port] }: MessageEvent): void {
  if (source !== parent || !port) return;
  removeEventListener('message', open);
  void pageHostWords
    .follow(translations, navigator.languages)
    .then(() => mount(ControlsPage, { port, rulesOnly: location.search === '?rules' }));
}

addEventListener('message', open);
