import { mount } from '../mount';
import OptionsPage from './OptionsPage.vue';

void mount(OptionsPage);
