import { mount } from '../../host-ui/mount';
import OptionsPage from './OptionsPage.vue';

void mount(OptionsPage);
