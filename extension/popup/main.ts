import { mount } from '../../ui/host/mount';
import PopupPage from './PopupPage.vue';

void mount(PopupPage);
