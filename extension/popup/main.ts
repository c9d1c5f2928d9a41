import { mount } from '../mount';
import PopupPage from './PopupPage.vue';

void mount(PopupPage);
