import { mount } from '../../ui/host/mount';
import OptionsPage from './OptionsPage.vue';

void mount(OptionsPage);
