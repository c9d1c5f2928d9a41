import { type Component, createApp } from 'vue';
import '../ui/theme.css';
import '../ui/controls/controls.css';
import { followBrowserLanguage } from './words';

/** Draws one of the extension's own pages, in the browser's language. */
export async function mount(page: Component): Promise<void> {
  document.documentElement.lang = await followBrowserLanguage();
  createApp(page).mount('#app');
}
