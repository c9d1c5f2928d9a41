import { mount } from '../../host-ui/mount';
import PopupPage from './PopupPage.vue';

void mount(PopupPage);
